import { openSync } from "node:fs";
import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";
import { ReadStream } from "node:tty";
import { formatBytes } from "@/lib/protocol/body-size";
import { SealbinError } from "@/lib/protocol/errors";

/** What a terminal would act on: controls other than tab and line ends, and direction overrides. */
const ACTED_ON = /(?![\t\n]|\r\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

function escapeControls(text: string): string {
  return text.replace(ACTED_ON, (character) => {
    const hex = character.charCodeAt(0).toString(16);
    return hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, "0")}`;
  });
}

/** A line for the person, on standard error. It may quote a sender or a server. */
export function tell(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? "\r\x1b[K" : ""}${escapeControls(message)}\n`);
}

/** One line that rewrites itself, on a terminal only. */
export function showProgress(
  verb: string,
  bytes: number,
  total?: number,
  retrying?: boolean,
): void {
  if (!process.stderr.isTTY) return;
  const amount = total
    ? `${Math.floor((100 * bytes) / total)}% of ${formatBytes(total)}`
    : formatBytes(bytes);
  process.stderr.write(`\r\x1b[K${verb} ${amount}${retrying ? ", reconnecting" : ""}`);
}

/** Writes exactly these bytes to standard output, except that a terminal gets controls escaped. */
export async function print(
  pieces: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): Promise<void> {
  const { stdout } = process;
  // The write's own callback reports the failure.
  stdout.on("error", () => undefined);
  const write = (data: string | Uint8Array): Promise<void> =>
    new Promise((resolve, reject) =>
      stdout.write(data, (error) => (error ? reject(error) : resolve())),
    );
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let endsLine = true;
  for await (const piece of pieces) {
    await write(stdout.isTTY ? escapeControls(decoder.decode(piece, { stream: true })) : piece);
    if (piece.length > 0) endsLine = piece.at(-1) === 0x0a;
  }
  // So that the shell's prompt starts on a line of its own.
  if (stdout.isTTY && process.stderr.isTTY && !endsLine) process.stderr.write("\n");
}

export function printLine(line: string): Promise<void> {
  return print([Buffer.from(`${line}\n`)]);
}

/** One fact on each line, or all as JSON. */
export function printFacts(facts: object, asJson: boolean | undefined): Promise<void> {
  return printLine(asJson ? JSON.stringify(facts) : escapeControls(factLines(facts).join("\n")));
}

function factLines(facts: object): string[] {
  return Object.entries(facts).flatMap(([key, value]: [string, unknown]) => {
    if (value === undefined) return [];
    if (value && typeof value === "object" && !Array.isArray(value)) return factLines(value);
    const name = key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    const shown =
      value === null ? "unlimited" : [value as string | string[]].flat().join(", ") || "none";
    return `${`${name}:`.padEnd(22)}${shown}`;
  });
}

/** Asks on the terminal itself, since standard input may be carrying the secret. Undefined if there is none. */
export async function askHidden(question: string): Promise<string | undefined> {
  let input: ReadStream;
  try {
    input = new ReadStream(openSync("/dev/tty", "r"));
  } catch {
    return undefined;
  }
  const output = new Writable({ write: (_, __, done) => done() });
  const lines = createInterface({ input, output, terminal: true, historySize: 0 });
  const closed = new AbortController();
  lines.once("close", () => closed.abort());
  process.stderr.write(question);
  try {
    return await lines.question("", { signal: closed.signal });
  } finally {
    lines.close();
    input.destroy();
    process.stderr.write("\n");
  }
}

/** SEALBIN_PASSWORD, or else what is typed. A new one is typed twice. */
export async function askPassword({ isNew }: { isNew: boolean }): Promise<string> {
  if (process.env.SEALBIN_PASSWORD) return process.env.SEALBIN_PASSWORD;
  const password = await askHidden("Password: ");
  if (!password) {
    throw new SealbinError(
      "password_required",
      "A password is needed. Type one at the prompt, or set SEALBIN_PASSWORD.",
    );
  }
  if (isNew && password !== (await askHidden("Again: "))) {
    throw new SealbinError("password_required", "The two passwords differ. Nothing was done.");
  }
  return password;
}

/** Fires on Ctrl+C, SIGTERM or a hang-up, so that work can clean up after itself. A second signal ends the process. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.once(signal, () => controller.abort());
  return controller.signal;
}
