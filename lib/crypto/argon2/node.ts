import { argon2id as hashWithWasm } from "hash-wasm";
import { SealbinError } from "@/lib/protocol/errors";
import type { Bytes } from "../bytes";
import { type Argon2Input, PROFILE } from "./profile";

/** argon2-browser cannot load under Node; hash-wasm gives the same bytes. */
export async function argon2id({ password, salt }: Argon2Input): Promise<Bytes> {
  const hash = await hashWithWasm({
    password,
    salt,
    memorySize: PROFILE.memoryKiB,
    iterations: PROFILE.passes,
    parallelism: PROFILE.lanes,
    hashLength: PROFILE.outputBytes,
    outputType: "binary",
  }).catch(() => {
    throw new SealbinError(
      "unsupported",
      "The password could not be hashed: that takes WebAssembly and 64 MiB.",
    );
  });
  return new Uint8Array(hash);
}
