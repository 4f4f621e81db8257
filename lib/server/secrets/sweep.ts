import { RECEIPT_SECONDS } from "@/lib/protocol/limits";
import { db } from "../database";
import { erasure, isErasable } from "./erase";

// Each step takes a bounded batch and skips rows in use, so replicas can sweep side by side.
// With `IN` and no limit, stale statistics can make PostgreSQL run the subquery once for each row.

export function recordExpiries(batch: number): Promise<number> {
  return db().$executeRaw`
    UPDATE secrets SET ending = 'expired'
    WHERE id = ANY (ARRAY(
      SELECT id FROM secrets WHERE ending IS NULL AND expires_at <= now()
      LIMIT ${batch} FOR NO KEY UPDATE SKIP LOCKED))`;
}

export function deleteDeadClaims(batch: number): Promise<number> {
  return db().$executeRaw`
    DELETE FROM claims
    WHERE (secret_id, verifier) IN (
      SELECT secret_id, verifier FROM claims WHERE expires_at <= now()
      LIMIT ${batch} FOR UPDATE SKIP LOCKED)`;
}

export function eraseEnded(batch: number): Promise<number> {
  return db().$executeRaw`
    UPDATE secrets SET ${erasure}
    WHERE id = ANY (ARRAY(
      SELECT id FROM secrets WHERE ${isErasable} LIMIT ${batch} FOR NO KEY UPDATE SKIP LOCKED))`;
}

export function deleteOldReceipts(batch: number): Promise<number> {
  return db().$executeRaw`
    DELETE FROM secrets
    WHERE id = ANY (ARRAY(
      SELECT id FROM secrets
      WHERE ending IS NOT NULL AND expires_at <= now() - make_interval(secs => ${RECEIPT_SECONDS})
      LIMIT ${batch} FOR UPDATE SKIP LOCKED))`;
}
