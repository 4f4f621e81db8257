import type { RecoverRequest, RecoverySlotReply } from "@/lib/protocol/accounts";
import { SealbinError } from "@/lib/protocol/errors";
import { db } from "../database";
import type { Account } from "../database/generated/client";
import { encode } from "../encoding";
import { verifierOf } from "../hash";
import { passwordColumns, recoveryColumns } from "./slots";

export async function getRecoverySlot(proof: string): Promise<RecoverySlotReply> {
  const account = await db().account.findUnique({ where: { recoveryVerifier: verifierOf(proof) } });
  if (!account) throw unknownCode();
  return {
    account: { id: account.id, username: account.username },
    slot: encode(account.recoverySlot),
  };
}

/**
 * The code gives no session of its own: it buys a new password, and is replaced in the same step.
 * Sign-in by password is turned back on, since a lost passkey is a likely reason to be here.
 */
export async function recoverAccount({
  proof,
  password,
  recovery,
}: RecoverRequest): Promise<Account> {
  const replacements = { ...passwordColumns(password), ...recoveryColumns(recovery) };
  const repeated = await db().account.findFirst({ where: replacements });
  if (repeated) return repeated;

  return db().$transaction(async (tx) => {
    const [account] = await tx.account.updateManyAndReturn({
      where: { recoveryVerifier: verifierOf(proof) },
      data: { ...replacements, requirePasskey: false },
    });
    if (!account) throw unknownCode();
    await tx.session.deleteMany({ where: { accountId: account.id } });
    return account;
  });
}

function unknownCode(): SealbinError {
  return new SealbinError(
    "wrong_credentials",
    "No account has this recovery code. Check for a typo; a code that was used or replaced no longer works.",
  );
}
