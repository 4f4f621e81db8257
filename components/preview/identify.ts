import { fileTypeFromBuffer } from "file-type/core";
import type { Bytes } from "@/lib/crypto/bytes";
import { decodeText } from "@/lib/protocol/text";

export type Identity =
  | { kind: "image" | "audio" | "video"; type: string }
  | { kind: "pdf" }
  | { kind: "text"; text: string };

/** Enough for every signature, and too little to make the detector unpack an archive. */
const HEAD_BYTES = 4100;
const MAX_TEXT_BYTES = 8 * 1024 * 1024;
/** Pixels only. SVG can hold script, so it is shown as the text that it is. */
const IMAGE = /^image\/(a?png|jpeg|gif|webp|avif|bmp|x-icon)$/;
const BINARY = /[\0-\x08]/;

/** By its bytes alone: the name and the type are the sender's word. */
export async function identify(bytes: Bytes): Promise<Identity | undefined> {
  const { mime = "" } =
    (await fileTypeFromBuffer(bytes.subarray(0, HEAD_BYTES)).catch(() => undefined)) ?? {};
  if (mime === "application/pdf") return { kind: "pdf" };
  // Some signatures are two letters long, and ordinary text can start with them.
  const text = asText(bytes);
  if (text !== undefined) return { kind: "text", text };
  if (IMAGE.test(mime)) return { kind: "image", type: mime };
  if (mime.startsWith("audio/")) return { kind: "audio", type: mime };
  return mime.startsWith("video/") ? { kind: "video", type: mime } : undefined;
}

function asText(bytes: Bytes): string | undefined {
  if (bytes.length > MAX_TEXT_BYTES) return undefined;
  try {
    const text = decodeText(bytes);
    return BINARY.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}
