// next-auth issues and clears the session cookie. Whether a proof is good is decided in sign-in.ts.
import { NextRequest } from "next/server";
import NextAuth, { type AuthOptions } from "next-auth";
import CredentialsProvider from "next-auth/providers/credentials";
import { z } from "zod";
import { passkeyProof, passwordSignIn, type SignInReply } from "@/lib/protocol/accounts";
import { SealbinError } from "@/lib/protocol/errors";
import { config } from "../config";
import { check, readJson } from "../http/body";
import { callerKey, enforceRateLimit } from "../http/rate-limit";
import type { ApiRequest } from "../http/request";
import { requireSameOrigin } from "../http/site";
import { log } from "../log";
import { cookieFor } from "./cookies";
import { oidcOptions } from "./oidc";
import { endSession, findSession, SESSION_SECONDS } from "./sessions";
import { type SignIn, signInWithPasskey, signInWithPassword } from "./sign-in";

type Action = (request: ApiRequest, path: string[]) => Promise<Response>;

const tokenAndMore = z.looseObject({
  csrfToken: z.string({ error: "must come from /api/auth/csrf" }),
});

/** next-auth reads other parameters too, such as where to go next, which no caller may choose. */
const PROVIDER_REPLY = ["code", "state", "iss", "error"];

/** next-auth has more actions, among them one that writes a caller's text to the log. */
const ACTIONS: Record<string, Action> = {
  "GET csrf": (request, path) => callNextAuth(request, path),
  "POST callback/password": signInAction((headers, body) => {
    const { username, proof } = check(passwordSignIn, body);
    return signInWithPassword(headers, username, proof);
  }),
  "POST callback/passkey": signInAction((headers, body) =>
    signInWithPasskey(headers, check(passkeyProof, body).assertion),
  ),
  async "POST signin/oidc"(request, path) {
    const { csrfToken } = await readJson(request, tokenAndMore);
    const response = await callNextAuth(request, path, csrfToken, requireOidc(request));
    const { url } = (await response.json()) as { url: string };
    if (url.includes("/api/auth/error") || url.endsWith("csrf=true")) {
      throw new SealbinError(
        "unavailable",
        "The sign-in provider cannot be reached, or cookies are off. Try again.",
      );
    }
    return Response.json({ url }, { headers: response.headers });
  },
  async "GET callback/oidc"(request, path) {
    const { headers } = await callNextAuth(request, path, undefined, requireOidc(request));
    const site = config().SEALBIN_URL;
    if (headers.get("Location") === `${site}/sign-up`) await endCurrentSession(request.headers);
    else headers.set("Location", `${site}/sign-in?failed`);
    return new Response(null, { status: 302, headers });
  },
  async "POST signout"(request, path) {
    const { csrfToken } = await readJson(request, tokenAndMore);
    await endCurrentSession(request.headers);
    const { headers } = await callNextAuth(request, path, csrfToken);
    headers.delete("Content-Type");
    return new Response(null, { status: 204, headers });
  },
};

export function handleAuth(request: ApiRequest, path: string[]): Promise<Response> {
  const action = ACTIONS[`${request.method} ${path.join("/")}`];
  if (!action) throw new SealbinError("not_found", "There is no such route.");
  requireSameOrigin(request);
  return action(request, path);
}

/** next-auth flattens a failure into a redirect, so the provider's outcome is kept to answer with. */
function signInAction(verify: (headers: Headers, body: unknown) => Promise<SignIn>): Action {
  return async (request, path) => {
    await enforceRateLimit("signIn", callerKey(request.headers));
    const body = await readJson(request, tokenAndMore);
    const attempt = async (): Promise<SignIn> => verify(request.headers, body);
    let outcome: Promise<SignIn> | undefined;
    const provider = CredentialsProvider({
      id: path[1],
      credentials: {},
      authorize: async () => ({ id: (await (outcome = attempt())).sessionId }),
    });
    const { headers } = await callNextAuth(request, path, body.csrfToken, {
      providers: [provider],
    });
    if (!outcome) {
      throw new SealbinError(
        "cross_site",
        "Signing in needs cookies. Allow them for this site and try again.",
      );
    }
    const { account, slot, deviceCookie } = await outcome;
    await endCurrentSession(request.headers);
    headers.append("Set-Cookie", deviceCookie);
    return Response.json({ account, slot } satisfies SignInReply, { headers });
  };
}

function requireOidc({ headers }: ApiRequest): Partial<AuthOptions> {
  const options = oidcOptions(headers);
  if (!options) throw new SealbinError("not_found", "This server has no sign-in provider.");
  return options;
}

async function endCurrentSession(headers: Headers): Promise<void> {
  const session = await findSession(headers);
  if (session) await endSession(session, session.id);
}

function callNextAuth(
  { method, headers, url }: ApiRequest,
  path: string[],
  csrfToken?: string,
  options: Partial<AuthOptions> = {},
): Promise<Response> {
  const query = [...new URL(url).searchParams].filter(([name]) => PROVIDER_REPLY.includes(name));
  const request = new NextRequest(`http://localhost/?${new URLSearchParams(query)}`, {
    method,
    headers: { "Content-Type": "application/json" },
    body: method === "POST" ? JSON.stringify({ csrfToken, json: "true" }) : undefined,
  });
  return NextAuth(
    request,
    { params: { nextauth: path } },
    {
      providers: [],
      ...options,
      secret: config().SEALBIN_SECRET,
      session: { strategy: "jwt", maxAge: SESSION_SECONDS },
      cookies: {
        sessionToken: cookieFor("session", headers),
        csrfToken: cookieFor("csrf", headers),
        state: cookieFor("state", headers),
        pkceCodeVerifier: cookieFor("pkce", headers),
        nonce: cookieFor("nonce", headers),
        callbackUrl: cookieFor("callback", headers),
      },
      // Its messages can quote a request; its codes cannot.
      logger: {
        error: (code) => log().warn({ code }, "next-auth failed"),
        warn: (code) => log().debug({ code }, "next-auth warned"),
      },
    },
  ) as Promise<Response>;
}
