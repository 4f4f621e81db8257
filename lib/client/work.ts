import { sha256 } from "@noble/hashes/sha2.js";
import { SealbinError } from "@/lib/protocol/errors";
import { MAX_WORK_BITS } from "@/lib/protocol/limits";
import { hasZeroBits, workText } from "@/lib/protocol/work";
import { wait } from "./transport";

/** Few enough that a page stays responsive between them. */
const HASHES_AT_ONCE = 20_000;

/** WebCrypto's hash is asynchronous, which makes it far slower for this. */
export async function solveWork(
  id: string,
  manageVerifier: string,
  bits: number,
  signal?: AbortSignal,
): Promise<string> {
  if (bits > MAX_WORK_BITS)
    throw new SealbinError("work_required", "This server asks for more work than any client does.");
  const encoder = new TextEncoder();
  const start = sha256.create().update(encoder.encode(workText(id, manageVerifier, "")));
  for (let nonce = 1; ; nonce++) {
    if (
      hasZeroBits(
        start
          .clone()
          .update(encoder.encode(String(nonce)))
          .digest(),
        bits,
      )
    )
      return String(nonce);
    if (nonce % HASHES_AT_ONCE > 0) continue;
    await wait(0);
    signal?.throwIfAborted();
  }
}
