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
  const settings = config();
  if (name === "postgres") return postgresStore(pool());
  if (name === "disk")
    return diskStore(path.resolve(/* turbopackIgnore: true */ settings.SEALBIN_DATA_DIR, "files"));

  const {
    SEALBIN_S3_URL: url,
    SEALBIN_S3_ACCESS_KEY_ID: accessKeyId,
    SEALBIN_S3_SECRET_ACCESS_KEY: secretAccessKey,
  } = settings;
  if (!url || !accessKeyId || !secretAccessKey) {
    throw Object.assign(new Error("Files are in S3, which is no longer set up."), {
      code: "S3_SETTINGS_MISSING",
    });
  }
  return s3Store({ url, accessKeyId, secretAccessKey, region: settings.SEALBIN_S3_REGION });
}

/** The stores that this server can reach. */
export function availableStoreNames(): string[] {
  return ["disk", "postgres", ...(config().SEALBIN_S3_URL ? ["s3"] : [])];
}
