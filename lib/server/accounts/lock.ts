import { db, type Transaction } from "../database";
import type { Account } from "../database/generated/client";
import { type Session, signedOutError } from "./sessions";

/** Puts changes to an account's ways in, and sign-ins through them, in one line. */
export async function lockAccount(tx: Transaction, id: string): Promise<Account | null> {
  await tx.$executeRaw`SELECT FROM accounts WHERE id = ${id} FOR NO KEY UPDATE`;
  return tx.account.findUnique({ where: { id } });
}

/** Runs `change` under that lock, unless the change before it signed this device out. */
export function changeAccount<Result>(
  session: Session,
  change: (tx: Transaction, account: Account) => Promise<Result>,
): Promise<Result> {
  return db().$transaction(async (tx) => {
    const account = await lockAccount(tx, session.account.id);
    if (!account || !(await tx.session.count({ where: { id: session.id } })))
      throw signedOutError();
    return change(tx, account);
  });
}
