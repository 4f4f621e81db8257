// A file at rest under a password: JSON that names its format, so that it explains itself.
import { SealbinError } from "@/lib/protocol/errors";
import { KDF_PROFILE, KEY_BYTES, PASSWORD_SALT_BYTES } from "@/lib/protocol/limits";
import { decodeText } from "@/lib/protocol/text";
import { type Bytes, fromBase64url, randomBytes, toBase64url } from "./bytes";
import { stretch } from "./keys";
import { derive, importAesKey } from "./primitives";
import { openBlob, sealBlob } from "./vault/blob";

export type FileFormat = "sealbin-vault" | "sealbin-env" | "sealbin-key";

interface Header {
  format?: unknown;
  version?: unknown;
  kdf?: unknown;
  salt: string;
  data: string;
}

export async function sealFile(
  format: FileFormat,
  password: string,
  plain: Bytes,
): Promise<string> {
  const salt = randomBytes(PASSWORD_SALT_BYTES);
  const data = await sealBlob(await fileKey(password, salt), `sealbin/1/file/${format}`, plain);
  const file = {
    format,
    version: 1,
    kdf: KDF_PROFILE,
    salt: toBase64url(salt),
    data: toBase64url(data),
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}

export async function openFile(format: FileFormat, password: string, file: Bytes): Promise<Bytes> {
  const { salt, data } = readHeader(format, file);
  return openBlob(await fileKey(password, salt), `sealbin/1/file/${format}`, data).catch(() => {
    throw new SealbinError(
      "wrong_password",
      "The password is wrong, or the file has been changed.",
    );
  });
}

function readHeader(format: FileFormat, file: Bytes): { salt: Bytes; data: Bytes } {
  let problem = `This is not a whole ${format} file.`;
  try {
    const header = JSON.parse(decodeText(file)) as Header;
    if (header.format === format && (header.version !== 1 || header.kdf !== KDF_PROFILE)) {
      problem = "This file was made by a newer version of Sealbin.";
    } else if (header.format === format) {
      const salt = fromBase64url(header.salt);
      if (salt.length === PASSWORD_SALT_BYTES) return { salt, data: fromBase64url(header.data) };
    }
  } catch {
    // Reported below, like any other file that is not ours.
  }
  throw new SealbinError("invalid_request", problem);
}

async function fileKey(password: string, salt: Bytes): Promise<CryptoKey> {
  return importAesKey(await derive(await stretch(password, salt), "file", KEY_BYTES));
}
