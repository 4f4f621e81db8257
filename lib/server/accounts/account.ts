import type { Account, PasswordSlot, RecoverySlot } from "@/lib/protocol/accounts";
import { db } from "../database";
import { decode, encode } from "../encoding";
import { belongsTo, revokeWhere } from "../secrets/revoke";
import { changeAccount } from "./lock";
import { type Session, signedOutError } from "./sessions";
import { passwordColumns, recoveryColumns, stretchingOf } from "./slots";

export async function getAccount(session: Session): Promise<Account> {
  const account = await db().account.findUnique({
    where: { id: session.account.id },
    include: {
      passkeys: { orderBy: { createdAt: "asc" } },
      sessions: { orderBy: { createdAt: "desc" } },
    },
  });
  if (!account) throw signedOutError();
  return {
    ...session.account,
    password: stretchingOf(account),
    requirePasskey: account.requirePasskey,
    viaOidc: account.oidcSubject !== null,
    inboxKey: encode(account.inboxKey),
    passkeys: account.passkeys.map(({ id, name, transports, slot, createdAt, lastUsedAt }) => ({
      id,
      name,
      transports,
      unlocks: slot !== null,
      createdAt: createdAt.toISOString(),
      lastUsedAt: lastUsedAt?.toISOString() ?? null,
    })),
    devices: account.sessions.map(({ id, device, createdAt, lastSeenAt }) => ({
      id,
      name: device,
      current: id === session.id,
      createdAt: createdAt.toISOString(),
      lastSeenAt: lastSeenAt.toISOString(),
    })),
  };
}

export function changePassword(session: Session, password: PasswordSlot): Promise<void> {
  return changeAccount(session, async (tx, { id }) => {
    await tx.account.update({ where: { id }, data: passwordColumns(password) });
    await tx.session.deleteMany({ where: { accountId: id, id: { not: session.id } } });
  });
}

export async function replaceRecoveryCode(session: Session, recovery: RecoverySlot): Promise<void> {
  await changeAccount(session, (tx, { id }) =>
    tx.account.update({ where: { id }, data: recoveryColumns(recovery) }),
  );
}

export async function restoreInboxKey(session: Session, inboxKey: string): Promise<void> {
  await changeAccount(session, (tx, { id }) =>
    tx.account.update({ where: { id }, data: { inboxKey: decode(inboxKey) } }),
  );
}

/** Its secrets' receipts stay, with no owner, so that their ids cannot be used again. */
export function deleteAccount(session: Session): Promise<void> {
  return changeAccount(session, async (tx, { id }) => {
    // The stronger lock also holds back a create that would slip in after the revoking.
    await tx.$executeRaw`SELECT FROM accounts WHERE id = ${id} FOR UPDATE`;
    await revokeWhere(tx, belongsTo(id));
    await tx.account.delete({ where: { id } });
  });
}
