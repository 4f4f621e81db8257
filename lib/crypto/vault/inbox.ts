// The inbox lets a locked browser add to the vault without being able to read it.
import { SealbinError } from "@/lib/protocol/errors";
import { KEY_BYTES } from "@/lib/protocol/limits";
import { type Bytes, concat, toBase64url } from "../bytes";
import { derive, sha256 } from "../primitives";
import { tampered, TO_INBOX } from "./blob";
import type { VaultKeys } from "./keys";

/** What it takes to write to an inbox. */
export interface InboxAddress {
  publicKey: Bytes;
  /**
   * SHA-256 of the public key, then a pre-shared key. The server never has it, so it can neither
   * pass off a key of its own nor plant entries.
   */
  pin: Bytes;
}

interface Inbox extends InboxAddress {
  seed: Bytes;
}

// X-Wing is large, and most visits never need it.
const hpke = (): Promise<typeof import("../hpke")> => import("../hpke");
const inboxes = new WeakMap<CryptoKey, Inbox>();

export async function deriveInboxAddress(keys: VaultKeys): Promise<InboxAddress> {
  const { publicKey, pin } = await deriveInbox(keys);
  return { publicKey, pin };
}

/** Throws `untrusted_key` unless the public key is the pinned one. */
export async function sealToInbox(
  { publicKey, pin }: InboxAddress,
  context: string,
  plain: Bytes,
): Promise<Bytes> {
  if (toBase64url(await sha256(publicKey)) !== toBase64url(pin.subarray(0, KEY_BYTES))) {
    throw new SealbinError(
      "untrusted_key",
      "The server offered a public key that is not your vault's, so nothing was sent. Unlock your vault to put it right.",
    );
  }
  const sealed = await (await hpke()).sealTo(publicKey, pin.slice(KEY_BYTES), context, plain);
  return concat([Uint8Array.of(TO_INBOX), sealed]);
}

export async function openFromInbox(keys: VaultKeys, context: string, blob: Bytes): Promise<Bytes> {
  const { seed, pin } = await deriveInbox(keys);
  const { openWith } = await hpke();
  return openWith(seed, pin.slice(KEY_BYTES), context, blob.slice(1)).catch(() => {
    throw tampered();
  });
}

async function deriveInbox({ root }: VaultKeys): Promise<Inbox> {
  let inbox = inboxes.get(root);
  if (!inbox) {
    const seed = await derive(root, "vault/inbox", KEY_BYTES);
    const publicKey = await (await hpke()).publicKeyOf(seed);
    const pin = concat([await sha256(publicKey), await derive(root, "vault/inbox-psk", KEY_BYTES)]);
    inboxes.set(root, (inbox = { seed, publicKey, pin }));
  }
  return inbox;
}
