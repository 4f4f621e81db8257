// Writes received files. Nothing is overwritten, and nothing is written outside the folder.
import { randomUUID } from "node:crypto";
import { constants } from "node:fs";
import { access, lstat, mkdir, realpath, rename, rm, statfs, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import path from "node:path";
import { numbered } from "@/lib/client/files/names";
import { formatBytes } from "@/lib/protocol/body-size";

export type Pieces = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** Makes the folder, and throws unless it can take this many bytes. */
export async function prepareFolder(folder: string, bytes: number): Promise<void> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await access(folder, constants.W_OK | constants.X_OK);
  const { bavail, bsize, blocks } = await statfs(folder);
  // Some network file systems report no size at all.
  if (blocks > 0 && bavail * bsize < bytes) {
    throw Object.assign(
      new Error(`${folder} has no room for ${formatBytes(bytes)}. No view was used.`),
      { syscall: "statfs" },
    );
  }
}

/** `name` comes from `safeNames`. If it is taken, a number is added. Returns the path written. */
export async function saveInto(folder: string, name: string, pieces: Pieces): Promise<string> {
  // In the home folder, a hidden file such as .bash_profile would be run.
  const isHome = (await realpath(folder)) === (await realpath(homedir()).catch(() => undefined));
  const parts = (isHome ? name.replace(/^\./, "_") : name).split("/");
  let parent = folder;
  for (const part of parts.slice(0, -1)) parent = await firstFree(parent, part, claimFolder);

  // A file gets its name only once it is whole.
  const draft = path.join(parent, `.sealbin-${randomUUID()}.part`);
  try {
    await writeFile(draft, pieces, { flag: "wx", mode: 0o600, flush: true });
    const file = await firstFree(parent, parts.at(-1) ?? "", (candidate) =>
      writeFile(candidate, "", { flag: "wx", mode: 0o600 }),
    );
    await rename(draft, file);
    return file;
  } finally {
    await rm(draft, { force: true });
  }
}

/** An existing folder will do. A link to one will not: it could lead anywhere. */
async function claimFolder(candidate: string): Promise<void> {
  if (!(await lstat(candidate).catch(() => undefined))?.isDirectory())
    await mkdir(candidate, 0o700);
}

async function firstFree(
  parent: string,
  name: string,
  claim: (candidate: string) => Promise<void>,
): Promise<string> {
  for (let number = 1; ; number++) {
    const candidate = path.join(parent, number === 1 ? name : numbered(name, number));
    try {
      await claim(candidate);
      return candidate;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    }
  }
}
