import { setTimeout as sleep } from "node:timers/promises";
import { AwsV4Signer } from "aws4fetch";
import { SealbinError } from "@/lib/protocol/errors";
import { log } from "../log";
import { storageFull, type Store } from "./store";

export interface Bucket {
  url: string;
  region: string;
  accessKeyId: string;
  secretAccessKey: string;
}

const PREFIX = "sealbin";
const TIMEOUT_MS = 60_000;
/** Deleted one by one and side by side, since not every store has S3's bulk delete. */
const DELETE_BATCH = 32;
/** S3 gives these now and then, and expects the call again. */
const PASSING_FAULTS = ["InternalError", "SlowDown"];
const ATTEMPTS = 4;

export function s3Store({ url, ...credentials }: Bucket): Store {
  /** Undefined for an object that is not there. */
  async function send(
    method: string,
    path: string,
    body?: Uint8Array<ArrayBuffer>,
    attempt: number = 1,
  ): Promise<Buffer<ArrayBuffer> | undefined> {
    const signed = await new AwsV4Signer({
      ...credentials,
      service: "s3",
      method,
      url: `${url}/${path}`,
    }).sign();
    let response: Response;
    let bytes: Buffer<ArrayBuffer>;
    try {
      const signal = AbortSignal.timeout(TIMEOUT_MS);
      response = await fetch(signed.url, {
        method,
        headers: signed.headers,
        body,
        signal,
        redirect: "manual",
        cache: "no-store",
      });
      bytes = Buffer.from(await response.arrayBuffer());
    } catch {
      throw storeFailed("unreachable");
    }
    if (response.ok) return bytes;
    const code = /<Code>(\w+)</.exec(bytes.toString())?.[1] ?? String(response.status);
    if (code === "NoSuchKey") return undefined;
    if (PASSING_FAULTS.includes(code) && attempt < ATTEMPTS) {
      await sleep(attempt * 100);
      return send(method, path, body, attempt + 1);
    }
    throw response.status === 507 || /Quota|StorageFull/.test(code)
      ? storageFull()
      : storeFailed(code);
  }

  return {
    put: async (bodyKey, name, bytes) =>
      void (await send("PUT", `${PREFIX}/${bodyKey}/${name}`, bytes)),
    get: (bodyKey, name) => send("GET", `${PREFIX}/${bodyKey}/${name}`),
    delete: async (bodyKey, name) => void (await send("DELETE", `${PREFIX}/${bodyKey}/${name}`)),
    async deleteAll(bodyKey) {
      for (;;) {
        const listing = await send(
          "GET",
          `?list-type=2&max-keys=${DELETE_BATCH}&prefix=${PREFIX}%2F${bodyKey}%2F`,
        );
        const keys = listing?.toString().match(/(?<=<Key>)[\w/-]+(?=<\/Key>)/g);
        if (!keys) return;
        await Promise.all(keys.map((key) => send("DELETE", key)));
      }
    },
  };
}

function storeFailed(code: string): SealbinError {
  log().error({ code }, "the S3 store failed");
  return new SealbinError(
    "unavailable",
    "The file store is not answering. Try again in a moment.",
    { retryAfter: 1 },
  );
}
