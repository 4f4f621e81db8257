import { SealbinError } from "@/lib/protocol/errors";
import { db } from "../database";
import { Prisma } from "../database/generated/client";
import { eraseBodiesOf } from "../files/erase";
import { revokeWhere } from "../secrets/revoke";

/** Revokes those that are in this vault, and then throws `not_found` if any was not. */
export async function revokeMany(accountId: string, ids: string[]): Promise<void> {
  const inVault = Prisma.sql`
    id IN (SELECT secret_id FROM vault_entries WHERE account_id = ${accountId} AND secret_id = ANY (${ids}))`;
  const revoked = await revokeWhere(db(), inVault);
  await eraseBodiesOf(revoked);
  if (revoked.length < new Set(ids).size) {
    throw new SealbinError(
      "not_found",
      "Not all of these links are in your vault. Those that are have been revoked.",
    );
  }
}
