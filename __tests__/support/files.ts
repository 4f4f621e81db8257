import { createCipheriv, createHash } from "node:crypto";
import { createReadStream, createWriteStream, readdirSync } from "node:fs";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { secretRow, sql, stack } from "./stack";

export const MiB = 1024 * 1024;

/** The same bytes for the same seed, and no two blocks alike. */
export const noise = (length, seed = 0) =>
  createCipheriv("aes-128-ctr", Buffer.alloc(16, seed), Buffer.alloc(16)).update(
    Buffer.alloc(length),
  );

export const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

export const diskFolder = (bodyKey) => path.join(stack.folder, "data/files", bodyKey);

export function filesOnDisk(bodyKey) {
  try {
    return readdirSync(diskFolder(bodyKey));
  } catch {
    return [];
  }
}

/** Where the disk store has each chunk of a secret, in order. */
export async function chunkPaths(id) {
  const { body_key } = await secretRow(id);
  const chunks = await sql("SELECT name FROM chunks WHERE body_key = $1 ORDER BY index", [
    body_key,
  ]);
  return chunks.map(({ name }) => path.join(diskFolder(body_key), name));
}

export async function writeNoise(file, length) {
  const cipher = createCipheriv("aes-128-ctr", Buffer.alloc(16), Buffer.alloc(16));
  await pipeline(
    createReadStream("/dev/zero", { end: length - 1, highWaterMark: MiB }),
    cipher,
    createWriteStream(file, { flush: true }),
  );
}

export async function hashFile(file) {
  const hash = createHash("sha256");
  await pipeline(createReadStream(file, { highWaterMark: MiB }), hash);
  return hash.digest("hex");
}
