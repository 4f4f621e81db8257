import { config } from "../config";
import { db, type Transaction } from "../database";
import { storageFull } from "../stores/store";

/** An early answer. `takeRoom` has the last word. */
export async function requireRoom(bytes: number): Promise<void> {
  const use = await db().storageUse.findFirstOrThrow();
  if (Number(use.bytes) + bytes > config().SEALBIN_MAX_TOTAL_SIZE) throw storageFull();
}

export async function takeRoom(tx: Transaction, bytes: number): Promise<void> {
  const taken = await tx.$executeRaw`
    UPDATE storage_use SET bytes = bytes + ${bytes}::bigint
    WHERE bytes + ${bytes}::bigint <= ${config().SEALBIN_MAX_TOTAL_SIZE}::bigint`;
  if (taken === 0) throw storageFull();
}
