// The key schedule of docs/format.md.
import { argon2id } from "#argon2";
import { KEY_BYTES, PASSWORD_SALT_BYTES } from "@/lib/protocol/limits";
import { type Bytes, concat, toBase32, toBase64url, utf8 } from "./bytes";
import { derive, sha256 } from "./primitives";

export const ID_BYTES = 16;

export async function deriveId(linkKey: Bytes): Promise<string> {
  return toBase32(await derive(linkKey, "id", ID_BYTES));
}

export function deriveLinkProof(linkKey: Bytes): Promise<Bytes> {
  return derive(linkKey, "link-proof", KEY_BYTES);
}

/** NFC, because keyboards differ in how they compose accents. Never trimmed. */
export function stretch(password: string, salt: Bytes): Promise<Bytes> {
  return argon2id({ password: utf8(password.normalize("NFC")), salt });
}

/** An empty password is no password. */
export async function deriveMaster(linkKey: Bytes, password?: string): Promise<Bytes> {
  const stretched = password
    ? await stretch(password, await derive(linkKey, "password-salt", PASSWORD_SALT_BYTES))
    : new Uint8Array();
  return derive(concat([linkKey, stretched]), "master", KEY_BYTES);
}

/** What the server keeps of a proof or token. */
export async function verifierFor(proof: Bytes): Promise<string> {
  return toBase64url(await sha256(proof));
}

export function deriveOpenProof(master: Bytes): Promise<Bytes> {
  return derive(master, "open-proof", KEY_BYTES);
}
