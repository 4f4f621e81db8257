// A slot is the vault key wrapped under one way in: the password, the recovery code or a passkey.
import { KEY_BYTES } from "@/lib/protocol/limits";
import type { Bytes } from "../bytes";
import { derive, importAesKey } from "../primitives";
import { openBlob, sealBlob } from "./blob";

export interface SlotSecret {
  kind: "password" | "recovery" | "passkey";
  /** The stretched password, the recovery code's bytes, or the passkey's PRF output. */
  bytes: Bytes;
}

/** What the server is shown. The wrap key cannot be worked out from it. */
export function deriveSlotProof({ kind, bytes }: SlotSecret): Promise<Bytes> {
  return derive(bytes, `vault/${kind}-proof`, KEY_BYTES);
}

export async function wrapVaultKey(
  secret: SlotSecret,
  accountId: string,
  vaultKey: Bytes,
): Promise<Bytes> {
  return sealBlob(await wrapKey(secret), slotContext(accountId), vaultKey);
}

export async function unwrapVaultKey(
  secret: SlotSecret,
  accountId: string,
  slot: Bytes,
): Promise<Bytes> {
  return openBlob(await wrapKey(secret), slotContext(accountId), slot);
}

async function wrapKey({ kind, bytes }: SlotSecret): Promise<CryptoKey> {
  return importAesKey(await derive(bytes, `vault/${kind}-wrap`, KEY_BYTES));
}

function slotContext(accountId: string): string {
  return `sealbin/1/slot/${accountId}`;
}
