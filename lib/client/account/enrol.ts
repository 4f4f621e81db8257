// The two flows that end with a new password and a new recovery code.
import { randomBytes, toBase32, toBase64url } from "@/lib/crypto/bytes";
import { ID_BYTES } from "@/lib/crypto/keys";
import { deriveInboxAddress } from "@/lib/crypto/vault/inbox";
import { deriveVaultKeys } from "@/lib/crypto/vault/keys";
import { parseRecoveryCode } from "@/lib/crypto/vault/recovery-code";
import type { SlotSecret } from "@/lib/crypto/vault/slot";
import type { RecoverySlotReply } from "@/lib/protocol/accounts";
import { KEY_BYTES } from "@/lib/protocol/limits";
import { call, type Connection } from "../transport";
import { newPasswordSlot, newRecoverySlot, openSlot, proofOf } from "./slots";

/** Not signed in yet, so that a failure to sign in cannot hide the recovery code. */
export interface Enrolment {
  username: string;
  recoveryCode: string;
  passwordSecret: SlotSecret;
  /** Makes it so. Safe to repeat, which is how a reply that was lost is made up for. */
  commit(): Promise<void>;
}

export async function prepareSignUp(
  connection: Connection,
  username: string,
  password: string,
  admission: { invitation?: string; viaOidc?: boolean },
): Promise<Enrolment> {
  const vault = { accountId: toBase32(randomBytes(ID_BYTES)), vaultKey: randomBytes(KEY_BYTES) };
  const [passwordSlot, recoverySlot] = [
    await newPasswordSlot(vault, password),
    await newRecoverySlot(vault),
  ];
  const { publicKey } = await deriveInboxAddress(
    await deriveVaultKeys(vault.accountId, vault.vaultKey),
  );
  const commit = (): Promise<void> =>
    call(connection, {
      method: "POST",
      path: "/v1/accounts",
      body: {
        id: vault.accountId,
        username,
        password: passwordSlot.stored,
        recovery: recoverySlot.stored,
        inboxKey: toBase64url(publicKey),
        ...admission,
      },
    });
  return { username, recoveryCode: recoverySlot.code, passwordSecret: passwordSlot.secret, commit };
}

export async function prepareRecovery(
  connection: Connection,
  code: string,
  password: string,
): Promise<Enrolment> {
  const secret = parseRecoveryCode(code);
  const proof = await proofOf(secret);
  const { account, slot } = await call<RecoverySlotReply>(connection, {
    method: "POST",
    path: "/v1/recovery/slot",
    body: { proof },
  });
  const vault = await openSlot(secret, account.id, slot);
  const [passwordSlot, recoverySlot] = [
    await newPasswordSlot(vault, password),
    await newRecoverySlot(vault),
  ];
  const commit = (): Promise<void> =>
    call(connection, {
      method: "POST",
      path: "/v1/recovery",
      body: { proof, password: passwordSlot.stored, recovery: recoverySlot.stored },
    });
  return {
    username: account.username,
    recoveryCode: recoverySlot.code,
    passwordSecret: passwordSlot.secret,
    commit,
  };
}
