import { mkdir, open, readFile, rm, statfs, writeFile } from "node:fs/promises";
import path from "node:path";
import { errorCode } from "../log";
import { storageFull, type Store } from "./store";

/** The embedded database shares the disk, and could not even record a view on a full one. */
const KEPT_FREE_BYTES = 256 * 1024 * 1024;

export function diskStore(root: string, keptFreeBytes: number = KEPT_FREE_BYTES): Store {
  const pathOf = (...parts: string[]): string =>
    path.join(/* turbopackIgnore: true */ root, ...parts);
  return {
    async put(bodyKey, name, bytes) {
      const isNewFolder = await mkdir(pathOf(bodyKey), { recursive: true, mode: 0o700 });
      const { bavail, bsize } = await statfs(root);
      if (bavail * bsize - bytes.length < keptFreeBytes) throw storageFull();
      await writeFile(pathOf(bodyKey, name), bytes, { mode: 0o600, flush: true });
      await syncFolder(pathOf(bodyKey));
      if (isNewFolder) await syncFolder(root);
    },
    get: (bodyKey, name) =>
      readFile(pathOf(bodyKey, name)).catch((error: unknown) => {
        if (errorCode(error) !== "ENOENT") throw error;
        return undefined;
      }),
    delete: (bodyKey, name) => rm(pathOf(bodyKey, name), { force: true }),
    deleteAll: (bodyKey) => rm(pathOf(bodyKey), { recursive: true, force: true, maxRetries: 2 }),
  };
}

/** A file's name is only on disk once its folder is. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, "r");
  await handle.sync().finally(() => handle.close());
}
