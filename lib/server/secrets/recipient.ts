// What a recipient can do besides reading.
import type { ReportReason } from "@/lib/protocol/admin";
import { SealbinError } from "@/lib/protocol/errors";
import { db } from "../database";
import { Prisma } from "../database/generated/client";
import { eraseBodiesOf } from "../files/erase";
import { verifierOf } from "../hash";
import type { Caller } from "../http/caller";
import { INSTANCE_WEBHOOK } from "../webhooks/instance";
import { peekSecret } from "./peek";
import { revokeWhere } from "./revoke";
import { admits } from "./rules";
import { notFoundError } from "./status";

export async function destroySecret(id: string, linkProof: string, caller: Caller): Promise<void> {
  const isDestroyable = Prisma.sql`
    id = ${id} AND link_verifier = ${verifierOf(linkProof)} AND recipient_may_destroy AND ${admits(caller)}`;
  const destroyed = await revokeWhere(db(), isDestroyable, "recipient");
  if (destroyed.length > 0) return eraseBodiesOf(destroyed);
  await peekSecret(id, linkProof, caller);
  throw new SealbinError("forbidden", "The sender has not allowed this secret to be destroyed.");
}

/** It works on a secret that has ended too, since abuse is mostly seen by opening. */
export async function reportSecret(
  id: string,
  linkProof: string,
  reason: ReportReason,
): Promise<void> {
  if (!(await db().secret.count({ where: { id, linkVerifier: verifierOf(linkProof) } })))
    throw notFoundError();
  await db().$executeRaw`
    WITH report AS (
      INSERT INTO reports (secret_id, reason) VALUES (${id}, ${reason}) ON CONFLICT DO NOTHING RETURNING *)
    SELECT queue_delivery(${INSTANCE_WEBHOOK}, 'report.created', json_build_object('id', secret_id, 'reason', reason))
    FROM report`;
}
