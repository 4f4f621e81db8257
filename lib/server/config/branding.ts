import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { decodeText } from "@/lib/protocol/text";

export interface Logo {
  type: string;
  bytes: Uint8Array<ArrayBuffer>;
}

const IMAGE_TYPES: Record<string, string> = {
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".jpeg": "image/jpeg",
  ".webp": "image/webp",
};

/** From a file, or from a data: address, which is what a host without a disk can be given. */
export function readLogo(setting: string): Logo | undefined {
  const [, type, base64] = /^data:(image\/[\w+]+);base64,(.+)$/s.exec(setting) ?? [];
  if (type && base64) return { type, bytes: Buffer.from(base64, "base64") };
  const fileType = IMAGE_TYPES[path.extname(setting).toLowerCase()];
  const bytes = readIfFile(setting);
  return fileType && bytes ? { type: fileType, bytes } : undefined;
}

/** A text file's content, or the setting itself. Undefined for what looks like a path but gives no text. */
export function readPageText(setting: string): string | undefined {
  const bytes = readIfFile(setting);
  if (!bytes) return /^\S*(\/\S*|\.(txt|md))$/.test(setting) ? undefined : setting;
  try {
    return decodeText(bytes);
  } catch {
    return undefined;
  }
}

function readIfFile(file: string): Buffer<ArrayBuffer> | undefined {
  // On Vercel the build would find the file, and the deployed function would not.
  if (process.env.VERCEL) return undefined;
  try {
    return statSync(/* turbopackIgnore: true */ file).isFile()
      ? readFileSync(/* turbopackIgnore: true */ file)
      : undefined;
  } catch {
    return undefined;
  }
}
