import { SealbinError } from "@/lib/protocol/errors";
import type { Bytes } from "../bytes";
import type { Argon2Input } from "./profile";

/** One worker for each hash: ending it frees 64 MiB and the password's copy in it. */
export async function argon2id(input: Argon2Input): Promise<Bytes> {
  const worker = new Worker(new URL("./worker.ts", import.meta.url));
  try {
    return await new Promise<Bytes>((resolve, reject) => {
      const fail = (): void =>
        reject(
          new SealbinError(
            "unsupported",
            "This browser could not process the password. Check your connection, and that WebAssembly is not turned off, then try again.",
          ),
        );
      worker.onmessage = ({ data }: MessageEvent<Bytes | null>) => (data ? resolve(data) : fail());
      worker.onerror = fail;
      worker.postMessage(input);
    });
  } finally {
    worker.terminate();
  }
}
