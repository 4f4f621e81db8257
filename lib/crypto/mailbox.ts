// The cryptography of requests and handovers; see docs/mailbox-format.md.
import { SealbinError } from "@/lib/protocol/errors";
import { KEY_BYTES } from "@/lib/protocol/limits";
import {
  type Bytes,
  concat,
  fromBase64url,
  fromUtf8,
  padWithSpaces,
  randomBytes,
  toBase64url,
  utf8,
} from "./bytes";
import { deriveId } from "./keys";
import type { SecretLink } from "./link";
import { derive, importAesKey } from "./primitives";
import { openBlob, sealBlob, TO_INBOX } from "./vault/blob";

export interface Note {
  prompt: string;
  publicKey: Bytes;
}

const NOTE_PADDING_BYTES = 1024;
const CODE_WORDS = 10;

const hpke = (): Promise<typeof import("./hpke")> => import("./hpke");

export async function publicKeyOf(seed: Bytes): Promise<Bytes> {
  return (await hpke()).publicKeyOf(await derive(seed, "mailbox/private-key", KEY_BYTES));
}

export function manageTokenOf(seed: Bytes): Promise<Bytes> {
  return derive(seed, "mailbox/manage-token", KEY_BYTES);
}

/** The link's key is a hash of the note, so nobody can change the note without changing the link. */
export async function sealNote({
  prompt,
  publicKey,
}: Note): Promise<{ box: SecretLink; note: Bytes }> {
  const json = {
    prompt,
    publicKey: toBase64url(publicKey),
    salt: toBase64url(randomBytes(KEY_BYTES)),
  };
  const plain = padWithSpaces(utf8(JSON.stringify(json)), NOTE_PADDING_BYTES);
  const box = await boxFor(await derive(plain, "mailbox/request", KEY_BYTES));
  return { box, note: await sealBlob(await boxKey(box), `sealbin/1/note/${box.id}`, plain) };
}

export function openNote(box: SecretLink, note: Bytes): Promise<Note> {
  return orRefuse(async () => {
    const plain = await openBlob(await boxKey(box), `sealbin/1/note/${box.id}`, note);
    const pinned = await derive(plain, "mailbox/request", KEY_BYTES);
    const { prompt, publicKey } = JSON.parse(fromUtf8(plain)) as {
      prompt: unknown;
      publicKey: string;
    };
    const isPinned = toBase64url(pinned) === toBase64url(box.linkKey);
    return (
      isPinned && typeof prompt === "string" && { prompt, publicKey: fromBase64url(publicKey) }
    );
  });
}

export async function boxFor(linkKey: Bytes): Promise<SecretLink> {
  return { id: await deriveId(linkKey), linkKey };
}

/** Only someone with the link can make a lock, so the server cannot put in a key of its own. */
export async function sealLock(box: SecretLink, publicKey: Bytes): Promise<Bytes> {
  return sealBlob(await boxKey(box), `sealbin/1/lock/${box.id}`, publicKey);
}

export function openLock(box: SecretLink, lock: Bytes): Promise<Bytes> {
  return orRefuse(async () => openBlob(await boxKey(box), `sealbin/1/lock/${box.id}`, lock));
}

/** 110 bits. Someone who has the link and the server would have to find another key with the same. */
export async function safetyCode(box: SecretLink, publicKey: Bytes): Promise<string[]> {
  const { wordlist } = await import("@scure/bip39/wordlists/english.js");
  const bytes = await derive(
    concat([box.linkKey, publicKey]),
    "mailbox/safety-code",
    2 * CODE_WORDS,
  );
  const numbers = new DataView(bytes.buffer);
  return Array.from(
    { length: CODE_WORDS },
    (_, word) => wordlist[numbers.getUint16(2 * word) % wordlist.length] ?? "",
  );
}

export async function sealLetter(
  box: SecretLink,
  publicKey: Bytes,
  secret: SecretLink,
): Promise<Bytes> {
  const sealed = await (
    await hpke()
  ).sealTo(publicKey, await preSharedKey(box), letterContext(box, secret.id), secret.linkKey);
  return concat([Uint8Array.of(TO_INBOX), sealed]);
}

/** Throws `untrusted_key` unless the letter was sealed for this mailbox and this secret. */
export async function openLetter(
  box: SecretLink,
  seed: Bytes,
  id: string,
  sealedKey: Bytes,
): Promise<SecretLink> {
  const { openWith } = await hpke();
  return orRefuse(async () => {
    const privateKey = await derive(seed, "mailbox/private-key", KEY_BYTES);
    const linkKey = await openWith(
      privateKey,
      await preSharedKey(box),
      letterContext(box, id),
      sealedKey.slice(1),
    );
    return sealedKey[0] === TO_INBOX && (await deriveId(linkKey)) === id && { id, linkKey };
  });
}

async function boxKey({ linkKey }: SecretLink): Promise<CryptoKey> {
  return importAesKey(await derive(linkKey, "mailbox/blob", KEY_BYTES));
}

function preSharedKey({ linkKey }: SecretLink): Promise<Bytes> {
  return derive(linkKey, "mailbox/psk", KEY_BYTES);
}

function letterContext(box: SecretLink, secretId: string): string {
  return `sealbin/1/letter/${box.id}/${secretId}`;
}

async function orRefuse<Opened>(open: () => Promise<Opened | false>): Promise<Opened> {
  const opened = await open().catch(() => false as const);
  if (opened) return opened;
  throw new SealbinError(
    "untrusted_key",
    "What the server holds does not belong to this link, so it was refused. Tell the other person, and start again.",
  );
}
