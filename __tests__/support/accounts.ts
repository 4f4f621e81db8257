// Accounts over HTTP with random bytes for every key, so the server is tested apart from the SDK.
import { randomBytes } from "node:crypto";
import { toBase32 } from "@/lib/crypto/bytes";
import { api, draft, random, verifier } from "./api";

export const newName = () => `User-${randomBytes(6).toString("hex")}`;

export function newSlot() {
  const proof = random();
  return {
    proof,
    stored: { verifier: verifier(proof), slot: random(61), kdf: "argon2id-1", salt: random(16) },
  };
}

/** A browser without the pages: it keeps cookies and names its origin. */
export function device(base, headers = {}) {
  const cookies = new Map();
  async function send(method, path, body, more = {}) {
    const cookie = [...cookies].map((pair) => pair.join("=")).join("; ");
    const reply = await api(base).send(method, path, body, {
      Origin: base,
      cookie,
      ...headers,
      ...more,
    });
    for (const line of reply.headers.getSetCookie()) cookies.set(...line.split(";")[0].split("="));
    return reply;
  }
  async function auth(action, fields) {
    const { csrfToken } = (await send("GET", "/../auth/csrf")).body;
    return send("POST", `/../auth/${action}`, { csrfToken, ...fields });
  }
  return {
    cookies,
    headers,
    send,
    auth,
    signIn: ({ username, password }) =>
      auth("callback/password", { username, proof: password.proof }),
    isSignedIn: async () => (await send("GET", "/account")).status === 200,
    async confirmed({ password }, method, path, body) {
      const { confirmation } = (await send("POST", "/account/confirm", { proof: password.proof }))
        .body;
      return send(method, path, body, { "Sealbin-Confirmation": confirmation });
    },
    async create({ id: accountId }, overrides) {
      const secret = draft({ vault: { accountId, entry: random(300) }, ...overrides });
      const { status, body } = await send("POST", "/secrets", secret.body);
      if (status !== 201) throw new Error(`Creating answered ${status}: ${body.detail}`);
      return { ...secret, entry: secret.body.vault?.entry, reply: body };
    },
    entries: async (query = "") => (await send("GET", `/vault/entries?${query}`)).body,
  };
}

export function draftUser(username = newName()) {
  const [id, password, recovery] = [toBase32(randomBytes(16)), newSlot(), newSlot()];
  const body = {
    id,
    username,
    password: password.stored,
    recovery: recovery.stored,
    inboxKey: random(1216),
  };
  return { id, username, password, recovery, body };
}

/** A new account, and a device that is signed in to it. */
export async function newUser(base, headers) {
  const [user, browser] = [draftUser(), device(base, headers)];
  const statuses = [
    (await browser.send("POST", "/accounts", user.body)).status,
    (await browser.signIn(user)).status,
  ];
  if (statuses.join() !== "204,200") throw new Error(`Signing up and in answered ${statuses}`);
  return { ...user, browser };
}
