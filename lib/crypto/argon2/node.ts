import type { Bytes } from "../bytes";
import { type Argon2Input, PROFILE } from "./profile";

/** argon2-browser cannot load under Node; hash-wasm gives the same bytes. */
export async function argon2id({ password, salt }: Argon2Input): Promise<Bytes> {
  const hashWasm = await import("hash-wasm");
  const hash = await hashWasm.argon2id({
    password,
    salt,
    memorySize: PROFILE.memoryKiB,
    iterations: PROFILE.passes,
    parallelism: PROFILE.lanes,
    hashLength: PROFILE.outputBytes,
    outputType: "binary",
  });
  return new Uint8Array(hash);
}
