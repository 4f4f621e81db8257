import { once } from "node:events";
import { existsSync } from "node:fs";
import { chmod, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { text } from "node:stream/consumers";
import { StartError } from "@/lib/server/config/settings";
import type { RunProgram } from "./programs";

export const USER = "sealbin";
export const CLUSTER = "cluster";

/** Made beside its place and then renamed, so that a crash never leaves half a cluster. */
export async function ensureCluster(
  run: RunProgram,
  folder: string,
  password: string,
): Promise<void> {
  if (existsSync(path.join(folder, CLUSTER))) return;

  const draft = `${CLUSTER}.${process.pid}`;
  const passwordFile = path.join(folder, `${draft}.password`);
  await writeFile(passwordFile, password);
  // The folder keeps others out; the file must be readable by whoever runs initdb.
  await chmod(passwordFile, 0o644);
  try {
    const initdb = run("initdb", (home) => [
      `--pgdata=${home}/${draft}`,
      `--pwfile=${home}/${draft}.password`,
      `--username=${USER}`,
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      "--locale=C",
    ]);
    const [output] = await Promise.all([text(initdb.stderr), once(initdb, "close")]);
    if (initdb.exitCode !== 0) {
      throw new StartError(`No database could be made in SEALBIN_DATA_DIR: ${output.trim()}`);
    }
    await rename(path.join(folder, draft), path.join(folder, CLUSTER));
  } finally {
    await rm(passwordFile);
    await rm(path.join(folder, draft), { recursive: true, force: true });
  }
}
