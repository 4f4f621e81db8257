import { type Bytes, toBase64url } from "@/lib/crypto/bytes";
import { deriveInboxAddress } from "@/lib/crypto/vault/inbox";
import { deriveVaultKeys } from "@/lib/crypto/vault/keys";
import { CONFIRMATION_HEADER } from "@/lib/protocol/limits";
import { type Call, call, type Connection } from "../transport";
import { type Confirmation, getAccount, getAccountChallenge, type Unlocking } from "./confirm";
import { newPasswordSlot, newRecoverySlot, wrapSlot } from "./slots";
import { makePasskey } from "./webauthn";

export async function changePassword(
  connection: Connection,
  proof: Unlocking,
  password: string,
): Promise<void> {
  const { stored } = await newPasswordSlot(proof.vault, password);
  await call(connection, confirmed(proof, "PUT", "/password", stored));
}

/** The old code works until `commit`, so the new one can be shown and saved first. */
export async function prepareRecoveryCode(
  connection: Connection,
  proof: Unlocking,
): Promise<{ code: string; commit: () => Promise<void> }> {
  const { code, stored } = await newRecoverySlot(proof.vault);
  return {
    code,
    commit: () => call(connection, confirmed(proof, "PUT", "/recovery-code", stored)),
  };
}

export async function addPasskey(
  connection: Connection,
  proof: Unlocking,
  name: string,
): Promise<void> {
  const { vault } = proof;
  const { username, passkeys } = await getAccount(connection);
  const { pin } = await deriveInboxAddress(await deriveVaultKeys(vault.accountId, vault.vaultKey));
  const { registration, secret } = await makePasskey(await getAccountChallenge(connection), {
    username,
    pin,
    existing: passkeys,
  });
  const slot = secret ? await wrapSlot(secret, vault) : null;
  await call(connection, confirmed(proof, "POST", "/passkeys", { ...registration, name, slot }));
}

export function renamePasskey(connection: Connection, id: string, name: string): Promise<void> {
  return call(connection, { method: "PATCH", path: `/v1/account/passkeys/${id}`, body: { name } });
}

export function removePasskey(
  connection: Connection,
  proof: Confirmation,
  id: string,
): Promise<void> {
  return call(connection, confirmed(proof, "DELETE", `/passkeys/${id}`));
}

export function setRequirePasskey(
  connection: Connection,
  proof: Confirmation,
  requirePasskey: boolean,
): Promise<void> {
  return call(connection, confirmed(proof, "PATCH", "", { requirePasskey }));
}

export function restoreInboxKey(
  connection: Connection,
  proof: Confirmation,
  publicKey: Bytes,
): Promise<void> {
  return call(
    connection,
    confirmed(proof, "PUT", "/inbox-key", { inboxKey: toBase64url(publicKey) }),
  );
}

export function revokeDevice(connection: Connection, id: string): Promise<void> {
  return call(connection, { method: "DELETE", path: `/v1/account/devices/${id}` });
}

export function deleteAccount(connection: Connection, proof: Confirmation): Promise<void> {
  return call(connection, confirmed(proof, "DELETE", ""));
}

export function confirmed(
  { token }: Confirmation,
  method: Call["method"],
  part: string,
  body?: object,
): Call {
  return { method, path: `/v1/account${part}`, headers: { [CONFIRMATION_HEADER]: token }, body };
}
