import { randomUUID } from "node:crypto";
import { SealbinError } from "@/lib/protocol/errors";
import { CHUNK_BYTES, MAX_SEALED_CHUNK_BYTES, TAG_BYTES } from "@/lib/protocol/limits";
import { db } from "../database";
import { verifierOf } from "../hash";
import { readBytes } from "../http/body";
import type { Caller } from "../http/caller";
import type { ApiRequest } from "../http/request";
import { spendQuota } from "../policy/sender";
import { renewClaim } from "../secrets/claims";
import { storeNamed } from "../stores";
import { takeRoom } from "./quota";
import { abandonedAt, bodyKeyOf, requireWithin } from "./upload";

/** The bytes go to the store under a new name first, and count only once the database has that name. */
export async function putChunk(
  id: string,
  indexText: string,
  manageToken: string,
  request: ApiRequest,
): Promise<void> {
  const index = readIndex(indexText);
  const key = bodyKeyOf(id, verifierOf(manageToken));
  const body = await db().body.findUnique({ where: { key, state: "uploading" } });
  if (!body) throw noSuchUpload();
  const bytes = await readBytes(request, MAX_SEALED_CHUNK_BYTES);
  if (bytes.length <= TAG_BYTES) {
    throw new SealbinError("invalid_request", `A chunk is longer than its ${TAG_BYTES}-byte tag.`);
  }
  requireWithin(Number(body.maxSize), index * CHUNK_BYTES + bytes.length - TAG_BYTES);

  if (body.quotaKey)
    await spendQuota({ quota: Number(body.quota), quotaKey: body.quotaKey }, bytes.length);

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

/** False if the index was already filled. */
function recordChunk(bodyKey: string, index: number, name: string, size: number): Promise<boolean> {
  return db().$transaction(async (tx) => {
    const isOpen =
      await tx.$executeRaw`UPDATE bodies SET due_at = ${abandonedAt} WHERE key = ${bodyKey} AND state = 'uploading'`;
    if (!isOpen) throw noSuchUpload();
    const { count } = await tx.chunk.createMany({
      data: { bodyKey, index, name, size },
      skipDuplicates: true,
    });
    if (count > 0) await takeRoom(tx, size);
    return count > 0;
  });
}

export async function getChunk(
  id: string,
  indexText: string,
  claim: string,
  caller: Caller,
): Promise<Uint8Array<ArrayBuffer>> {
  const index = readIndex(indexText);
  const bodyKey = (await renewClaim(id, claim, caller)) ?? "";
  const [chunk] = await db().$queryRaw<{ name: string; store: string }[]>`
    SELECT name, store FROM chunks JOIN bodies ON key = body_key WHERE key = ${bodyKey} AND index = ${index}`;
  const bytes = chunk && (await storeNamed(chunk.store).get(bodyKey, chunk.name));
  if (!bytes) throw new SealbinError("not_found", "This secret has no such chunk.");
  return bytes;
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
