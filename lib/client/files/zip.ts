import { makeZip, predictLength } from "client-zip";
import type { Bytes } from "@/lib/crypto/bytes";
import type { ReceivedFile } from "./download";

/** All the files as one, uncompressed, so that its size is known before it is streamed. */
export function asZip(files: ReceivedFile[]): ReceivedFile {
  return {
    name: "secret-files.zip",
    type: "application/zip",
    size: Number(predictLength(files.map(({ name, size }) => ({ name, size })))),
    stream: (options) =>
      makeZip(
        files.map((file) => ({ name: file.name, input: file.stream(options), mode: 0o600 })),
      ) as ReadableStream<Bytes>,
  };
}
