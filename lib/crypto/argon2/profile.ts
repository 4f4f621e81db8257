import type { Bytes } from "../bytes";

/** "argon2id-1": the second recommended option of RFC 9106, section 4. */
export const PROFILE = { memoryKiB: 64 * 1024, passes: 3, lanes: 4, outputBytes: 32 } as const;

export interface Argon2Input {
  password: Bytes;
  salt: Bytes;
}
