import argon2 from "argon2-browser/dist/argon2-bundled.min.js";
import { type Argon2Input, PROFILE } from "./profile";

self.onmessage = async ({ data }: MessageEvent<Argon2Input>) => {
  try {
    const { hash } = await argon2.hash({
      pass: data.password,
      salt: data.salt,
      mem: PROFILE.memoryKiB,
      time: PROFILE.passes,
      parallelism: PROFILE.lanes,
      hashLen: PROFILE.outputBytes,
      type: argon2.ArgonType.Argon2id,
    });
    self.postMessage(hash);
  } catch {
    self.postMessage(null);
  }
};

// Without WebAssembly the library rejects a promise that it never returns.
self.onunhandledrejection = () => self.postMessage(null);
