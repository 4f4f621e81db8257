// Turns standard input and paths into a secret's text and files.
import { constants } from "node:fs";
import { access, open, readdir, stat } from "node:fs/promises";
import path from "node:path";
import type { FileSource, SecretInput } from "@/lib/client";
import { tooManyFiles } from "@/lib/client/files/source";
import { fromUtf8 } from "@/lib/crypto/bytes";
import { MAX_FILES, MAX_PLAIN_BYTES } from "@/lib/protocol/limits";
import { decodeText } from "@/lib/protocol/text";
import { usageError } from "./failure";
import { tell } from "./terminal";

const READ_BYTES = 1024 * 1024;
const BINARY_NAME = "secret.bin";

/** UTF-8 of any length is text. Anything else is a file. Long input is streamed, not held. */
export async function readStandardInput(): Promise<Pick<SecretInput, "text" | "files">> {
  if (process.stdin.isTTY) tell("Type or paste the secret, then press Ctrl+D on a new line.");
  const input = process.stdin[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  const { head, isAll } = await readUpTo(input, MAX_PLAIN_BYTES);
  if (!isAll) return { files: [streamedInput(head, input)] };
  try {
    return { text: fromUtf8(head) };
  } catch {
    return { files: [{ name: BINARY_NAME, content: head }] };
  }
}

/** A link or a key, from a pipe or typed on one line. */
export async function readShortInput(what: string): Promise<string> {
  if (process.stdin.isTTY) tell(`Paste the ${what}:`);
  const input = process.stdin[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  const { head } = await readUpTo(input, process.stdin.isTTY ? 0 : 16 * 1024);
  await input.return?.();
  try {
    return decodeText(head).trim();
  } catch {
    throw usageError(`Standard input is not text, so it holds no ${what}.`);
  }
}

/** A folder gives its files, with their paths. Links inside it are not followed. */
export async function readPaths(paths: string[]): Promise<FileSource[]> {
  const files: FileSource[] = [];
  async function add(file: string, name: string): Promise<void> {
    const stats = await stat(file);
    if (stats.isDirectory()) {
      for (const entry of await readdir(file, { withFileTypes: true })) {
        if (entry.isFile() || entry.isDirectory())
          await add(path.join(file, entry.name), `${name}/${entry.name}`);
        else tell(`Left out ${name}/${entry.name}, which is not an ordinary file.`);
      }
      return;
    }
    await access(file, constants.R_OK);
    if (
      files.push({ name, size: stats.isFile() ? stats.size : undefined, content: lazily(file) }) >
      MAX_FILES
    )
      throw tooManyFiles();
  }
  for (const file of paths) await add(file, path.basename(path.resolve(file)));
  return files;
}

/** Opened only in its turn, so 200 files need one descriptor. Each piece is overwritten by the next. */
async function* lazily(file: string): AsyncGenerator<Uint8Array> {
  const buffer = Buffer.allocUnsafe(READ_BYTES);
  const handle = await open(file);
  try {
    for (let length; (length = (await handle.read(buffer)).bytesRead) > 0;)
      yield buffer.subarray(0, length);
  } finally {
    await handle.close();
  }
}

async function readUpTo(
  input: AsyncIterator<Buffer, undefined>,
  limit: number,
): Promise<{ head: Buffer; isAll: boolean }> {
  const parts: Buffer[] = [];
  for (let length = 0; length <= limit;) {
    const { value } = await input.next();
    if (!value) return { head: Buffer.concat(parts), isAll: true };
    parts.push(value);
    length += value.length;
  }
  return { head: Buffer.concat(parts), isAll: false };
}

/** Whether it is text is known only at its end, which is when the list of files is written. */
function streamedInput(head: Buffer, rest: AsyncIterator<Buffer, undefined>): FileSource {
  const file: FileSource = { name: "secret.txt", role: "text", content: pieces() };
  const decoder = new TextDecoder("utf-8", { fatal: true });
  function check(piece?: Buffer): void {
    try {
      if (file.role) decoder.decode(piece, { stream: Boolean(piece) });
    } catch {
      Object.assign(file, { name: BINARY_NAME, role: undefined });
    }
  }
  async function* pieces(): AsyncGenerator<Uint8Array> {
    for (let piece: Buffer | undefined = head; piece; piece = (await rest.next()).value) {
      check(piece);
      yield piece;
    }
    check();
  }
  return file;
}

/** From standard input if it is left out, or is "-". */
export async function readLink(given: string | undefined): Promise<string> {
  return given && given !== "-" ? given : readShortInput("link");
}
