import type { SlotSecret } from "@/lib/crypto/vault/slot";
import type { Account, Challenge, ConfirmReply, ConfirmRequest } from "@/lib/protocol/accounts";
import { SealbinError } from "@/lib/protocol/errors";
import { call, type Connection } from "../transport";
import { openSlot, passwordSecret, proofOf, type RawVault } from "./slots";
import { askPasskey } from "./webauthn";

/** Fresh proof. It unlocks the vault, and for a few minutes allows sensitive changes. */
export interface Confirmation {
  token: string;
  /** Missing after a passkey without PRF. */
  vault?: RawVault;
}

/** A confirmation that also gave the vault key. */
export type Unlocking = Required<Confirmation>;

export function withVaultKey({ token, vault }: Confirmation): Unlocking {
  if (vault) return { token, vault };
  throw new SealbinError(
    "unsupported",
    "That passkey cannot unlock the vault here. Use your vault password.",
  );
}

export function getAccount(connection: Connection): Promise<Account> {
  return call(connection, { method: "GET", path: "/v1/account" });
}

export function getAccountChallenge(connection: Connection): Promise<Challenge> {
  return call(connection, { method: "POST", path: "/v1/account/challenge" });
}

export async function confirmWithPassword(
  connection: Connection,
  password: string,
): Promise<Confirmation> {
  const account = await getAccount(connection);
  return confirmWithSecret(
    connection,
    account.id,
    await passwordSecret(password, account.password),
  );
}

export async function confirmWithSecret(
  connection: Connection,
  accountId: string,
  secret: SlotSecret,
): Promise<Confirmation> {
  return confirm(connection, accountId, { proof: await proofOf(secret) }, secret);
}

export async function confirmWithPasskey(
  connection: Connection,
  account: Account,
): Promise<Confirmation> {
  const { assertion, secret } = await askPasskey(await getAccountChallenge(connection), {
    allowed: account.passkeys,
  });
  return confirm(connection, account.id, { assertion }, secret);
}

async function confirm(
  connection: Connection,
  accountId: string,
  body: ConfirmRequest,
  secret?: SlotSecret,
): Promise<Confirmation> {
  const { confirmation, slot } = await call<ConfirmReply>(connection, {
    method: "POST",
    path: "/v1/account/confirm",
    body,
  });
  return {
    token: confirmation,
    vault: secret && slot ? await openSlot(secret, accountId, slot) : undefined,
  };
}
