import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { link, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { StartError } from "@/lib/server/config/settings";
import { errorCode } from "@/lib/server/log";

/** A random secret that is made once and kept in the data folder, readable by its owner alone. */
export async function keptSecret(dataFolder: string, name: string): Promise<string> {
  const file = path.join(dataFolder, name);
  try {
    if (!existsSync(file)) await createOnce(file, randomBytes(32).toString("base64url"));
    return (await readFile(file, "utf8")).trim();
  } catch (error) {
    throw new StartError(`SEALBIN_DATA_DIR cannot be used: ${(error as Error).message}`);
  }
}

/** Linked into place, so that a crash leaves no half-written file and a race has one winner. */
async function createOnce(file: string, content: string): Promise<void> {
  const draft = `${file}.${process.pid}`;
  await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
  await writeFile(draft, content, { mode: 0o600, flush: true });
  try {
    await link(draft, file);
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
  } finally {
    await rm(draft);
  }
}
