import type { AuthOptions } from "next-auth";
import { config } from "../config";
import { db } from "../database";
import { lockAccount } from "./lock";
import { startSession } from "./sessions";

/** next-auth's options for the operator's OpenID Connect provider, if there is one. */
export function oidcOptions(headers: Headers): Partial<AuthOptions> | undefined {
  const { SEALBIN_OIDC_ISSUER: issuer, SEALBIN_URL: site, ...settings } = config();
  if (!issuer) return undefined;
  // next-auth takes the address to come back to from here alone.
  process.env.NEXTAUTH_URL = `${site}/api/auth`;
  return {
    providers: [
      {
        id: "oidc",
        name: settings.SEALBIN_OIDC_NAME,
        type: "oauth",
        wellKnown: `${issuer}/.well-known/openid-configuration`,
        clientId: settings.SEALBIN_OIDC_CLIENT_ID,
        clientSecret: settings.SEALBIN_OIDC_CLIENT_SECRET,
        authorization: { params: { scope: "openid" } },
        idToken: true,
        checks: ["pkce", "state", "nonce"],
        // By subject alone: a name or an email address can be changed, or claimed by someone else.
        profile: ({ sub }: { sub: string }) => ({ id: `${issuer} ${sub}` }),
      },
    ],
    callbacks: {
      jwt: async ({ user }) => ({ sub: await startOidcSession(headers, user.id), oidc: user.id }),
      // It sends on to the dashboard whoever has an account.
      redirect: () => `${site}/sign-up`,
    },
  };
}

/** Undefined for someone who has no account yet. Throws for a suspended one. */
async function startOidcSession(
  headers: Headers,
  oidcSubject: string,
): Promise<string | undefined> {
  const found = await db().account.findUnique({ where: { oidcSubject } });
  if (!found) return undefined;
  return db().$transaction(async (tx) => {
    const account = await lockAccount(tx, found.id);
    return account ? startSession(tx, account, headers) : undefined;
  });
}
