import { randomUUID } from "node:crypto";
import { SealbinError } from "@/lib/protocol/errors";
import { CHUNK_BYTES, MAX_SEALED_CHUNK_BYTES, TAG_BYTES } from "@/lib/protocol/limits";
import { config } from "../config";
import { db, queryOften } from "../database";
import { Prisma } from "../database/generated/client";
import { verifierOf } from "../hash";
import { readBytes } from "../http/body";
import type { Caller } from "../http/caller";
import type { ApiRequest } from "../http/request";
import { log } from "../log";
import { type Sender, spendQuota } from "../policy/sender";
import { renewClaim } from "../secrets/claims";
import { storeNamed } from "../stores";
import { storageFull } from "../stores/store";
import { abandonedAt, bodyKeyOf, requireWithin } from "./upload";

interface OpenBody extends Pick<Sender, "maxSize" | "quota" | "quotaKey"> {
  store: string;
}

/** The bytes go to the store under a new name first, and count only once the database has that name. */
export async function putChunk(
  id: string,
  indexText: string,
  manageToken: string,
  request: ApiRequest,
): Promise<void> {
  const index = readIndex(indexText);
  const key = bodyKeyOf(id, verifierOf(manageToken));
  const [body] = await queryOften<OpenBody>(Prisma.sql`
    SELECT store, max_size::float8 AS "maxSize", quota::float8, quota_key AS "quotaKey"
    FROM bodies WHERE key = ${key} AND state = 'uploading'`);
  if (!body) throw noSuchUpload();
  const bytes = await readBytes(request, MAX_SEALED_CHUNK_BYTES);
  if (bytes.length <= TAG_BYTES) {
    throw new SealbinError("invalid_request", `A chunk is longer than its ${TAG_BYTES}-byte tag.`);
  }
  requireWithin(body.maxSize, index * CHUNK_BYTES + bytes.length - TAG_BYTES);

  await spendQuota(body, bytes.length);

  const store = storeNamed(body.store);
  const name = `${index}-${randomUUID()}`;
  await store.put(key, name, bytes);
  try {
    if (!(await recordChunk(key, index, name, bytes.length))) await store.delete(key, name);
  } catch (error) {
    // After any other failure the commit may have gone through, so the bytes stay until the body goes.
    if (error instanceof SealbinError) await store.delete(key, name);
    throw error;
  }
}

/** False if the index was already filled. The instance's total is checked and raised under its row's lock. */
async function recordChunk(
  bodyKey: string,
  index: number,
  name: string,
  size: number,
): Promise<boolean> {
  const [outcome] = await queryOften<{ isAdded: boolean; hasRoom: boolean }>(Prisma.sql`
    WITH body AS (
      UPDATE bodies SET due_at = ${abandonedAt} WHERE key = ${bodyKey} AND state = 'uploading' RETURNING key
    ), room AS (
      SELECT key FROM body, storage_use
      WHERE bytes + ${size}::bigint <= ${config().SEALBIN_MAX_TOTAL_SIZE}::bigint FOR UPDATE OF storage_use
    ), added AS (
      INSERT INTO chunks (body_key, index, name, size) SELECT key, ${index}, ${name}, ${size} FROM room
      ON CONFLICT DO NOTHING RETURNING size
    ), counted AS (
      UPDATE storage_use SET bytes = bytes + size FROM added
    )
    SELECT EXISTS (SELECT FROM added) AS "isAdded", EXISTS (SELECT FROM room) AS "hasRoom" FROM body`);
  if (!outcome) throw noSuchUpload();
  // A repeat needs no room. Its original may have committed since the statement above began.
  if (!outcome.hasRoom && !(await db().chunk.count({ where: { bodyKey, index } })))
    throw storageFull();
  return outcome.isAdded;
}

export async function getChunk(
  id: string,
  indexText: string,
  claim: string,
  caller: Caller,
): Promise<Uint8Array<ArrayBuffer>> {
  const index = readIndex(indexText);
  const bodyKey = (await renewClaim(id, claim, caller)) ?? "";
  const [chunk] = await queryOften<{ name: string; store: string }>(Prisma.sql`
    SELECT name, store FROM chunks JOIN bodies ON key = body_key WHERE key = ${bodyKey} AND index = ${index}`);
  const bytes = chunk && (await storeNamed(chunk.store).get(bodyKey, chunk.name));
  if (bytes) return bytes;
  if (chunk) log().error({ store: chunk.store }, "a chunk is missing from its store");
  throw new SealbinError("not_found", "This secret has no such chunk.");
}

function readIndex(text: string): number {
  if (/^(0|[1-9]\d{0,8})$/.test(text)) return Number(text);
  throw new SealbinError("invalid_request", "A chunk's index is a whole number, from 0.");
}

function noSuchUpload(): SealbinError {
  return new SealbinError(
    "not_found",
    "No upload is open for this id and token. It may have been idle for an hour: start again.",
  );
}
