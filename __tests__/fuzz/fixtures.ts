// Live things for a valid request to act on. Each call makes a new one.
import { createHash } from "node:crypto";
import { CONFIRMATION_HEADER, MANAGE_HEADER, TAG_BYTES } from "@/lib/protocol/limits";
import { newUser } from "../support/accounts";
import { api, draft, random, verifier } from "../support/api";
import { challengeFor, softwarePasskey } from "../support/authenticator";

export const BODY_SIZE = 4096;
export const CHUNK = Buffer.alloc(BODY_SIZE + TAG_BYTES);

export const cookieOf = ({ cookies }) => [...cookies].map((pair) => pair.join("=")).join("; ");

export function draftMailbox(fields) {
  const { id, linkProof, manageToken } = draft();
  const verifiers = { linkVerifier: verifier(linkProof), manageVerifier: verifier(manageToken) };
  return { id, linkProof, manageToken, body: { id, ...verifiers, ...fields } };
}

async function succeeded(sending) {
  const { status, body } = await sending;
  if (status >= 300) throw new Error(`A fixture was refused with ${status}: ${body.detail}`);
  return body;
}

export function fixturesOn(server, webhookUrl) {
  const client = api(server.url);
  const manage = ({ id, manageToken }, path, body) =>
    succeeded(client.send("PUT", `/secrets/${id}/${path}`, body, { [MANAGE_HEADER]: manageToken }));

  /** Signed in, and with fresh proof. */
  async function user() {
    const made = await newUser(server.url);
    const { confirmation } = await succeeded(
      made.browser.send("POST", "/account/confirm", { proof: made.password.proof }),
    );
    const proof = { [CONFIRMATION_HEADER]: confirmation };
    const call = (method, path, body) => succeeded(made.browser.send(method, path, body, proof));
    return { ...made, confirmation, call };
  }

  async function upload() {
    const secret = draft({ bodySize: BODY_SIZE });
    await manage(secret, "upload", {});
    return secret;
  }

  async function fullUpload() {
    const secret = await upload();
    await manage(secret, "chunks/0", CHUNK);
    return secret;
  }

  async function admin() {
    const made = await user();
    await server.sql("UPDATE accounts SET is_admin = true WHERE id = $1", [made.id]);
    return made;
  }

  let sharedUser;
  return {
    url: server.url,
    webhookUrl,
    user,
    upload,
    fullUpload,
    /** One admin for all calls that leave an account as it was, since making one is slow. */
    sharedUser: () => (sharedUser ??= admin()),
    stranger: () => newUser(server.url),
    secret: () => client.create({ webhook: { url: webhookUrl }, recipientMayDestroy: true }),
    async claimedSecret() {
      const [secret, claim] = [await fullUpload(), random(16)];
      await succeeded(client.send("POST", "/secrets", secret.body));
      await succeeded(client.open(secret, { claim }));
      return { ...secret, claim };
    },
    async mailbox(kind) {
      const box = draftMailbox({ kind, note: kind === "request" ? random() : undefined });
      await succeeded(client.send("POST", "/mailboxes", box.body));
      return box;
    },
    async withPasskey() {
      const [owner, passkey] = [await user(), softwarePasskey(server.url)];
      const challenge = await challengeFor(owner.browser, "account");
      await owner.call("POST", "/account/passkeys", passkey.register(challenge));
      const assertFor = async (purpose) =>
        passkey.assert(await challengeFor(owner.browser, purpose));
      return { owner, id: passkey.id, assertFor };
    },
    async withApiKey() {
      const [owner, token] = [await user(), random()];
      const digest = createHash("sha256").update(token).digest("base64url");
      await owner.call("POST", "/account/api-keys", {
        name: "Key",
        verifier: digest,
        expiresIn: null,
      });
      return { owner, token };
    },
  };
}
