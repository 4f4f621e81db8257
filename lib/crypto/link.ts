// Writes links, and reads them after mail and chat clients have had their way with them.
import { SealbinError } from "@/lib/protocol/errors";
import { type Bytes, fromBase32, toBase32 } from "./bytes";
import { deriveId } from "./keys";

export interface SecretLinks {
  full: string;
  short: string;
  /** Two halves, to be sent by different routes. */
  split: { link: string; key: string };
}

export interface SecretLink {
  id: string;
  linkKey: Bytes;
}

export interface ReceiptLink {
  id: string;
  manageToken: Bytes;
}

const ID_CHARACTERS = 26;
const KEY_CHARACTERS = 52;
const HTML_DEBRIS = /<w?br\s*\/?>|&(shy|nbsp|gt|#\d+|#x[0-9a-f]+);/gi;
const MAX_LINK_CHARACTERS = 16_384;

export function formatKey(linkKey: Bytes): string {
  return `v1${toBase32(linkKey)}`;
}

export function formatLinks(base: string, { id, linkKey }: SecretLink): SecretLinks {
  const key = formatKey(linkKey);
  const link = `${base}/s/${id}`;
  return { full: `${link}#${key}`, short: `${base}/s#${key}`, split: { link, key } };
}

export function formatReceiptLink(base: string, { id, manageToken }: ReceiptLink): string {
  return `${base}/r/${id}#m1${toBase32(manageToken)}`;
}

/**
 * Reads a full or short link, a bare key, or a split link with its `key`. Throws a `key_*` error
 * unless there is a whole key that yields the link's id.
 */
export function parseLink(link: string, key?: string): Promise<SecretLink> {
  return parseMarked("v", link, key);
}

const MAILBOX_LETTERS = { request: "q", handover: "h" };

export function formatMailboxLink(
  base: string,
  kind: keyof typeof MAILBOX_LETTERS,
  { id, linkKey }: SecretLink,
): string {
  return `${base}/${MAILBOX_LETTERS[kind]}/${id}#${MAILBOX_LETTERS[kind]}1${toBase32(linkKey)}`;
}

export function parseMailboxLink(
  link: string,
  kind: keyof typeof MAILBOX_LETTERS,
): Promise<SecretLink> {
  return parseMarked(MAILBOX_LETTERS[kind], link);
}

async function parseMarked(marker: string, link: string, key?: string): Promise<SecretLink> {
  // A whole link given as the key outranks the first one, whose id may be what was damaged.
  const expectedId = findId(key ?? "") ?? findId(link);
  for (const linkKey of findKeys(key ?? link, marker)) {
    const id = await deriveId(linkKey);
    if (!expectedId || id === expectedId) return { id, linkKey };
  }
  throw new SealbinError(
    "key_mismatch",
    "The key does not belong to this link. One of them was changed on the way, or they come from different secrets.",
  );
}

/** Throws a `key_*` error unless the link holds an id and a whole manage token. */
export function parseReceiptLink(link: string): ReceiptLink {
  const [manageToken] = findKeys(link, "m");
  const id = findId(link);
  if (!id) throw incomplete();
  return { id, manageToken };
}

/** The id of a link, if it has a whole one. */
export function findId(link: string): string | undefined {
  const unwrapped = pathCharacters(link);
  const ids = unwrapped.matchAll(new RegExp(`/[srqh]/([a-z2-7]{${ID_CHARACTERS}})`, "g"));
  // A key that follows a cut-off id must not lend it its first letter.
  return [...ids].findLast((match) => unwrapped[match.index + match[0].length] !== "1")?.[1];
}

const KINDS = { s: "secret", r: "receipt", q: "request", h: "handover" } as const;

/** A bare key, or anything else, counts as a secret's. */
export function findKind(link: string): (typeof KINDS)[keyof typeof KINDS] {
  const letter = /\/([srqh])\/[a-z2-7]{20}/.exec(pathCharacters(link))?.[1] ?? "s";
  return KINDS[letter as keyof typeof KINDS];
}

/** The innermost address before a link's path. Browsers write links in ASCII, so anything else is debris. */
const BASE =
  /https?:\/\/(?:(?!https?:\/\/)[^?#&<>"()])+?(?=\/[srqh](?:\/[a-z2-7]{20}|\/?(?:[#?]|$)))/gi;

/** The address of the server that a link names, if that is beyond doubt: proofs will be sent there. */
export function findBase(link: string): string | undefined {
  const lines = decodePercents(link)
    .replace(HTML_DEBRIS, "")
    .split(/-\r?\n[\s>]*/)
    .map((line) => line.replace(/=?\r?\n[\s>]*|[^!-~]/g, ""));
  const base = lines.join("").match(BASE)?.at(-1) ?? "";
  // A hyphen that ends a line may or may not belong to the host's name.
  const isHostWhole = lines.some((line) => line.includes(`/${base.split("/")[2]}`));
  if (!isHostWhole || exposesKey(base) || !URL.canParse(base)) return undefined;
  const { origin, pathname } = new URL(base);
  return origin + pathname.replace(/\/$/, "");
}

/** True if a browser that loads this address sends most of a key or token to the server. */
export function exposesKey(address: string): boolean {
  const [sent = ""] = address.split("#");
  return /[vmqh]1[a-z2-7]{40}/.test(lettersAndDigits(sent));
}

/**
 * Every whole key in the text, the last first, since a fragment ends a link. Base32 has no "1", so
 * "v1" marks a key's start whatever has been put before, inside or after it.
 */
function findKeys(text: string, marker: string): [Bytes, ...Bytes[]] {
  const squeezed = lettersAndDigits(text);
  // 32 bytes leave one bit for the last character.
  const whole = new RegExp(`(?<=${marker}1)[a-z2-7]{${KEY_CHARACTERS - 1}}[aq]`, "g");
  const [first, ...others] = (squeezed.match(whole) ?? []).reverse().map(fromBase32);
  if (first) return [first, ...others];

  if (new RegExp(`(^|#)${marker}[2-9][a-z2-7]{${KEY_CHARACTERS}}`).test(undoEscapes(text))) {
    throw new SealbinError(
      "key_too_new",
      "This link was made by a newer version of Sealbin than the one reading it.",
    );
  }
  if (/#[^\w#]*\w/.test(undoEscapes(text))) throw incomplete();
  throw new SealbinError("key_missing", "This link has no key, the part after the # sign.");
}

function incomplete(): SealbinError {
  return new SealbinError("key_incomplete", "Part of this link was cut off or changed on the way.");
}

function pathCharacters(text: string): string {
  return undoEscapes(text).replace(/[^a-z0-9/#?&]/g, "");
}

function lettersAndDigits(text: string): string {
  return undoEscapes(text).replace(/[^a-z0-9]/g, "");
}

/** Lower case, with percent-encoding and HTML debris removed. */
function undoEscapes(text: string): string {
  return decodePercents(text).toLowerCase().replace(HTML_DEBRIS, "");
}

/** Up to three layers, since each scanner on the way may add one. */
function decodePercents(text: string): string {
  let plain = text.slice(0, MAX_LINK_CHARACTERS);
  for (let layer = 0; layer < 3; layer++) {
    plain = plain.replace(/%([0-9a-f]{2})/gi, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    );
  }
  return plain;
}
