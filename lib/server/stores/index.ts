import { existsSync } from "node:fs";
import path from "node:path";
import { config } from "../config";
import { pool } from "../database";
import { diskStore } from "./disk";
import { postgresStore } from "./postgres";
import { s3Store } from "./s3";
import type { Store } from "./store";

/** Where new bodies go. */
export function currentStoreName(): string {
  return config().SEALBIN_STORE ?? "postgres";
}

export function storeNamed(name: string): Store {
  if (name === "postgres") return postgresStore(pool());
  if (name === "disk") return diskStore(diskFolder());

  const {
    SEALBIN_S3_URL: url,
    SEALBIN_S3_ACCESS_KEY_ID: accessKeyId,
    SEALBIN_S3_SECRET_ACCESS_KEY: secretAccessKey,
    SEALBIN_S3_REGION: region,
  } = config();
  if (!url || !accessKeyId || !secretAccessKey) {
    throw Object.assign(new Error("Files are in S3, which is no longer set up."), {
      code: "S3_SETTINGS_MISSING",
    });
  }
  return s3Store({ url, accessKeyId, secretAccessKey, region });
}

/** The stores that this server can reach. It must not call files erased that lie on another's disk. */
export function availableStoreNames(): string[] {
  const hasDisk = currentStoreName() === "disk" || existsSync(diskFolder());
  return ["postgres", ...(hasDisk ? ["disk"] : []), ...(config().SEALBIN_S3_URL ? ["s3"] : [])];
}

function diskFolder(): string {
  return path.resolve(/* turbopackIgnore: true */ config().SEALBIN_DATA_DIR, "files");
}
