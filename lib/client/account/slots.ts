import { type Bytes, fromBase64url, randomBytes, toBase64url } from "@/lib/crypto/bytes";
import { stretch, verifierFor } from "@/lib/crypto/keys";
import { newRecoveryCode, parseRecoveryCode } from "@/lib/crypto/vault/recovery-code";
import {
  deriveSlotProof,
  type SlotSecret,
  unwrapVaultKey,
  wrapVaultKey,
} from "@/lib/crypto/vault/slot";
import type { PasswordSlot, RecoverySlot, Stretching } from "@/lib/protocol/accounts";
import { KDF_PROFILE, PASSWORD_SALT_BYTES } from "@/lib/protocol/limits";

/** The vault key's bytes, which only making a slot needs. Hold them no longer than that takes. */
export interface RawVault {
  accountId: string;
  vaultKey: Bytes;
}

export async function passwordSecret(password: string, { salt }: Stretching): Promise<SlotSecret> {
  return { kind: "password", bytes: await stretch(password, fromBase64url(salt)) };
}

export async function proofOf(secret: SlotSecret): Promise<string> {
  return toBase64url(await deriveSlotProof(secret));
}

export async function openSlot(
  secret: SlotSecret,
  accountId: string,
  slot: string,
): Promise<RawVault> {
  return { accountId, vaultKey: await unwrapVaultKey(secret, accountId, fromBase64url(slot)) };
}

export async function wrapSlot(
  secret: SlotSecret,
  { accountId, vaultKey }: RawVault,
): Promise<string> {
  return toBase64url(await wrapVaultKey(secret, accountId, vaultKey));
}

export async function newPasswordSlot(
  vault: RawVault,
  password: string,
): Promise<{ secret: SlotSecret; stored: PasswordSlot }> {
  const stretching = {
    kdf: KDF_PROFILE,
    salt: toBase64url(randomBytes(PASSWORD_SALT_BYTES)),
  } as const;
  const secret = await passwordSecret(password, stretching);
  return { secret, stored: { ...stretching, ...(await provableSlot(secret, vault)) } };
}

export async function newRecoverySlot(
  vault: RawVault,
): Promise<{ code: string; stored: RecoverySlot }> {
  const code = newRecoveryCode();
  return { code, stored: await provableSlot(parseRecoveryCode(code), vault) };
}

async function provableSlot(secret: SlotSecret, vault: RawVault): Promise<RecoverySlot> {
  return {
    verifier: await verifierFor(await deriveSlotProof(secret)),
    slot: await wrapSlot(secret, vault),
  };
}
