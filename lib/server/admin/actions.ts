// Everything that an admin can change. None of it happens without an entry in the audit log.
import { randomBytes, randomUUID } from "node:crypto";
import type { Invitation, InvitationRequest, SuspensionRequest } from "@/lib/protocol/admin";
import { SealbinError } from "@/lib/protocol/errors";
import { usernameKey } from "@/lib/protocol/username";
import { db, type Transaction } from "../database";
import { type Account, Prisma } from "../database/generated/client";
import { eraseBodiesOf } from "../files/erase";
import { sha256 } from "../hash";
import { belongsTo, revokeWhere } from "../secrets/revoke";
import { sweep } from "../sweeper";

const SWEEP_MS = 15_000;

function audited<Result>(
  actor: string,
  action: string,
  target: string | null,
  change: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  return db().$transaction(async (tx) => {
    await tx.$executeRaw`INSERT INTO audit_log (actor, action, target) VALUES (${actor}, ${action}, ${target})`;
    return change(tx);
  });
}

export async function takeDown(actor: string, id: string): Promise<void> {
  const erased = await audited(actor, "took down", id, async (tx) => {
    const revoked = await revokeWhere(tx, Prisma.sql`id = ${id}`, "operator");
    const { count } = await tx.report.deleteMany({ where: { secretId: id } });
    if (revoked.length + count === 0) throw new SealbinError("not_found", "No secret has this id.");
    return revoked;
  });
  await eraseBodiesOf(erased);
}

export async function dismissReports(actor: string, id: string): Promise<void> {
  await audited(actor, "dismissed reports of", id, (tx) =>
    tx.report.deleteMany({ where: { secretId: id } }),
  );
}

export function setSuspension(
  actor: string,
  { username, suspended, revokeSecrets }: SuspensionRequest,
): Promise<void> {
  const action = !suspended
    ? "reinstated"
    : revokeSecrets
      ? "suspended, revoking the secrets of"
      : "suspended";
  return audited(actor, action, username, async (tx) => {
    const { id, isAdmin } = await updateAccount(tx, username, { suspended });
    if (!suspended) return;
    if (isAdmin)
      throw new SealbinError(
        "conflict",
        "An admin cannot be suspended. First run `sealbin admin demote`.",
      );
    await tx.session.deleteMany({ where: { accountId: id } });
    await tx.mailbox.updateMany({ where: { ownerId: id }, data: { closed: true, note: null } });
    if (revokeSecrets) await revokeWhere(tx, belongsTo(id), "operator");
  });
}

/** From the command line alone. */
export async function setAdmin(actor: string, username: string, isAdmin: boolean): Promise<void> {
  await audited(actor, isAdmin ? "promoted" : "demoted", username, (tx) =>
    updateAccount(tx, username, { isAdmin }),
  );
}

export function invite(
  actor: string,
  { note, expiresIn }: InvitationRequest,
  makesAdmin: boolean = false,
): Promise<Invitation> {
  const [id, code] = [randomUUID(), randomBytes(16).toString("hex")];
  return audited(actor, makesAdmin ? "invited an admin" : "invited", note ?? id, async (tx) => {
    const [{ expiresAt }] = await tx.$queryRaw<[{ expiresAt: Date }]>`
      INSERT INTO invitations (id, verifier, note, makes_admin, expires_at)
      VALUES (${id}, ${sha256(code)}, ${note}, ${makesAdmin}, now() + make_interval(secs => ${expiresIn}))
      RETURNING expires_at AS "expiresAt"`;
    return { id, code, expiresAt: expiresAt.toISOString() };
  });
}

export function withdrawInvitation(actor: string, id: string): Promise<void> {
  return audited(actor, "withdrew invitation", id, async (tx) => {
    const { count } = await tx.invitation.deleteMany({ where: { id } });
    if (count === 0) throw new SealbinError("not_found", "There is no such invitation.");
  });
}

export async function sweepNow(actor: string): Promise<Record<string, number>> {
  await audited(actor, "swept", null, () => Promise.resolve());
  return sweep(AbortSignal.timeout(SWEEP_MS));
}

/** A restored backup brings back secrets that were read or revoked since, and ended sessions. */
export async function revokeEverything(actor: string): Promise<number> {
  await audited(actor, "revoked every secret and session", null, async (tx) => {
    await tx.session.deleteMany();
    await tx.invitation.deleteMany();
    await tx.mailbox.deleteMany();
  });
  const batch = Prisma.sql`id IN (SELECT id FROM secrets WHERE envelope IS NOT NULL LIMIT 1000)`;
  let total = 0;
  for (let revoked; (revoked = await revokeWhere(db(), batch, "operator")).length > 0;)
    total += revoked.length;
  return total;
}

async function updateAccount(
  tx: Transaction,
  username: string,
  data: Prisma.AccountUpdateManyMutationInput,
): Promise<Account> {
  const [account] = await tx.account.updateManyAndReturn({
    where: { usernameKey: usernameKey(username) },
    data,
  });
  if (!account) throw new SealbinError("not_found", "No account has this name.");
  return account;
}
