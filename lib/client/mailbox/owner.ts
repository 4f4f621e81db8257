// What the maker of a request or a handover does.
import { type Bytes, fromBase64url, randomBytes, toBase64url } from "@/lib/crypto/bytes";
import { deriveLinkProof, verifierFor } from "@/lib/crypto/keys";
import type { SecretLink } from "@/lib/crypto/link";
import { boxFor, manageTokenOf, openLetter, publicKeyOf, sealNote } from "@/lib/crypto/mailbox";
import { SealbinError } from "@/lib/protocol/errors";
import { KEY_BYTES, MAX_LETTERS, MAX_PROMPT_CHARACTERS } from "@/lib/protocol/limits";
import type { Letter, ListedMailbox, Mailbox } from "@/lib/protocol/mailboxes";
import { type Lifetime, type VaultWriter, workWhenAsked } from "../create";
import { withManageToken } from "../managed";
import { type Call, call, type Connection } from "../transport";

/** The seed gives the manage token and, for a request, the private key. It never leaves its owner. */
export interface OwnMailbox extends SecretLink {
  seed: Bytes;
}

export interface RequestInput extends Lifetime {
  /** Encrypted. Whoever has the link can read it. */
  prompt: string;
  /** Takes up to 100 replies, and not just one. */
  many?: boolean;
}

export type MadeMailbox = OwnMailbox & { expiresAt: string };

export async function createRequest(
  connection: Connection,
  { prompt, many, expiresIn, expiresAt }: RequestInput,
  vault?: VaultWriter,
): Promise<MadeMailbox> {
  if (!prompt.trim() || prompt.length > MAX_PROMPT_CHARACTERS) {
    throw new SealbinError(
      "invalid_request",
      `Say what you are asking for, in at most ${MAX_PROMPT_CHARACTERS} characters.`,
    );
  }
  const seed = randomBytes(KEY_BYTES);
  const { box, note } = await sealNote({ prompt, publicKey: await publicKeyOf(seed) });
  const fields = {
    kind: "request",
    note: toBase64url(note),
    maxLetters: many ? MAX_LETTERS : 1,
    expiresIn,
    expiresAt,
  };
  return create(connection, { ...box, seed }, prompt, fields, vault);
}

export async function createHandover(
  connection: Connection,
  subject: string,
  lifetime: Lifetime,
  vault?: VaultWriter,
): Promise<MadeMailbox> {
  const box = { ...(await boxFor(randomBytes(KEY_BYTES))), seed: randomBytes(KEY_BYTES) };
  return create(connection, box, subject, { kind: "handover", ...lifetime }, vault);
}

export async function getMailbox(connection: Connection, box: OwnMailbox): Promise<Mailbox> {
  return call(connection, await owned("GET", box));
}

export async function closeMailbox(connection: Connection, box: OwnMailbox): Promise<void> {
  await call(connection, await owned("DELETE", box));
}

export async function listMailboxes(connection: Connection): Promise<ListedMailbox[]> {
  return (
    await call<{ mailboxes: ListedMailbox[] }>(connection, {
      method: "GET",
      path: "/v1/vault/mailboxes",
    })
  ).mailboxes;
}

/** The ordinary secret that a letter stands for. Spends nothing. */
export function unsealLetter(box: OwnMailbox, { id, sealedKey }: Letter): Promise<SecretLink> {
  return openLetter(box, box.seed, id, fromBase64url(sealedKey));
}

async function create(
  connection: Connection,
  box: OwnMailbox,
  subject: string,
  fields: object,
  vault?: VaultWriter,
): Promise<MadeMailbox> {
  const manageToken = await manageTokenOf(box.seed);
  const body = {
    ...fields,
    id: box.id,
    linkVerifier: await verifierFor(await deriveLinkProof(box.linkKey)),
    manageVerifier: await verifierFor(manageToken),
    vault: vault && {
      accountId: vault.accountId,
      entry: toBase64url(await vault.seal({ ...box, manageToken, subject })),
    },
  };
  const withWork = workWhenAsked(connection, box.id, body.manageVerifier);
  const { expiresAt } = await withWork((worked) =>
    call<{ expiresAt: string }>(worked, { method: "POST", path: "/v1/mailboxes", body }),
  );
  return { ...box, expiresAt };
}

async function owned(method: Call["method"], { id, seed }: OwnMailbox): Promise<Call> {
  return withManageToken(method, `/v1/mailboxes/${id}`, await manageTokenOf(seed));
}
