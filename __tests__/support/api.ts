// Speaks the protocol over HTTP with random bytes, so the server is tested apart from the SDK.
import { createHash, randomBytes } from "node:crypto";
import { toBase32 } from "@/lib/crypto/bytes";

export const random = (length = 32) => randomBytes(length).toString("base64url");
export const verifier = (proof) =>
  createHash("sha256").update(Buffer.from(proof, "base64url")).digest("base64url");

export function draft(overrides = {}) {
  const [linkProof, openProof, manageToken] = [random(), random(), random()];
  const body = {
    id: toBase32(randomBytes(16)),
    linkVerifier: verifier(linkProof),
    openVerifier: verifier(openProof),
    manageVerifier: verifier(manageToken),
    envelope: random(4096 + 48),
    kdf: null,
    ...overrides,
  };
  return { id: body.id, envelope: body.envelope, linkProof, openProof, manageToken, body };
}

export function api(base, commonHeaders = {}) {
  async function send(method, path, body, headers = {}) {
    const response = await fetch(`${base}/api/v1${path}`, {
      method,
      headers: { "Content-Type": "application/json", ...commonHeaders, ...headers },
      body: typeof body === "object" && !Buffer.isBuffer(body) ? JSON.stringify(body) : body,
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get("content-type")?.includes("json");
    return {
      status: response.status,
      headers: response.headers,
      body: isJson ? JSON.parse(bytes.toString()) : bytes,
    };
  }
  const manage = (method, { id, manageToken }) =>
    send(method, `/secrets/${id}`, undefined, { "Sealbin-Manage": manageToken });

  return {
    send,
    async create(overrides) {
      const secret = draft(overrides);
      const { status, body } = await send("POST", "/secrets", secret.body);
      if (status !== 201) throw new Error(`Creating answered ${status}: ${body.detail}`);
      return { ...secret, reply: body };
    },
    peek: ({ id, linkProof }) => send("POST", `/secrets/${id}/peek`, { linkProof }),
    open: ({ id, linkProof, openProof }, overrides = {}) =>
      send("POST", `/secrets/${id}/open`, {
        linkProof,
        openProof,
        claim: random(16),
        ...overrides,
      }),
    finish: ({ id }, claim) => send("POST", `/secrets/${id}/finish`, { claim }),
    receipt: (secret) => manage("GET", secret),
    revoke: (secret) => manage("DELETE", secret),
  };
}

export const problem = (status, code, more = {}) => ({ status, body: { status, code, ...more } });

export const tally = (replies) =>
  replies.reduce((counts, { status }) => ({ ...counts, [status]: (counts[status] ?? 0) + 1 }), {});
