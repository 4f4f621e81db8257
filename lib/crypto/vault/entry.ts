import { KEY_BYTES, MAX_SUBJECT_CHARACTERS } from "@/lib/protocol/limits";
import { type Bytes, fromBase64url, fromUtf8, padWithSpaces, toBase64url, utf8 } from "../bytes";
import { deriveId } from "../keys";
import { openBlob, sealBlob, tampered, TO_INBOX } from "./blob";
import { type InboxAddress, openFromInbox, sealToInbox } from "./inbox";
import type { VaultKeys } from "./keys";

/** What a vault knows of one secret. Never its content or its password. */
export interface Entry {
  id: string;
  /** Missing if the entry was made from a receipt. */
  linkKey?: Bytes;
  manageToken: Bytes;
  subject: string;
  /** Only in the entry of a request or a handover. */
  seed?: Bytes;
}

export interface EntryJson {
  seed?: string;
  linkKey?: string;
  manageToken: string;
  subject: string;
}

/** Hides the length of any ordinary subject. */
const PADDING_BYTES = 256;

export function sealEntry(keys: VaultKeys, entry: Entry): Promise<Bytes> {
  return sealBlob(keys.entries, entryContext(keys.accountId, entry.id), encodeEntry(entry));
}

export function sealEntryToInbox(
  accountId: string,
  inbox: InboxAddress,
  entry: Entry,
): Promise<Bytes> {
  return sealToInbox(inbox, entryContext(accountId, entry.id), encodeEntry(entry));
}

/** Throws `damaged` unless the blob was sealed for this account and this secret. */
export async function openEntry(keys: VaultKeys, id: string, blob: Bytes): Promise<Entry> {
  const context = entryContext(keys.accountId, id);
  const plain = await (blob[0] === TO_INBOX
    ? openFromInbox(keys, context, blob)
    : openBlob(keys.entries, context, blob));
  try {
    return await fromEntryJson(id, JSON.parse(fromUtf8(plain)) as EntryJson);
  } catch {
    throw tampered();
  }
}

export function toEntryJson({ linkKey, manageToken, subject, seed }: Entry): EntryJson {
  return {
    linkKey: linkKey && toBase64url(linkKey),
    manageToken: toBase64url(manageToken),
    subject: subject.slice(0, MAX_SUBJECT_CHARACTERS),
    seed: seed && toBase64url(seed),
  };
}

/** Throws unless every field is well formed and the link key yields the id. */
export async function fromEntryJson(id: string, json: EntryJson): Promise<Entry> {
  const linkKey = json.linkKey === undefined ? undefined : fromBase64url(json.linkKey);
  const manageToken = fromBase64url(json.manageToken);
  const isWellFormed = typeof json.subject === "string" && manageToken.length === KEY_BYTES;
  if (!isWellFormed || (linkKey && (await deriveId(linkKey)) !== id)) throw tampered();
  return {
    id,
    linkKey,
    manageToken,
    subject: json.subject,
    seed: json.seed === undefined ? undefined : fromBase64url(json.seed),
  };
}

function encodeEntry(entry: Entry): Bytes {
  return padWithSpaces(utf8(JSON.stringify(toEntryJson(entry))), PADDING_BYTES);
}

function entryContext(accountId: string, id: string): string {
  return `sealbin/1/entry/${accountId}/${id}`;
}
