import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Command } from "commander";
import type { OpenedSecret, ReceivedFile } from "@/lib/client";
import { utf8 } from "@/lib/crypto/bytes";
import { usageError } from "../failure";
import { readLink } from "../input";
import { prepareFolder, saveInto } from "../output-folder";
import { type LinkFlags, receive, withLinkFlags } from "../receive";
import { interruption, print, showProgress, tell } from "../terminal";

export interface OutputFlags {
  outputDir?: string;
  stdout?: boolean;
}

export function withOutputFlags(command: Command): Command {
  return command
    .option("-o, --output-dir <folder>", "where files go; made if missing (default: here)")
    .option("--stdout", "print a single file instead of saving it");
}

export function addGetCommand(program: Command): void {
  withLinkFlags(withOutputFlags(program.command("get")))
    .summary("open a link: print its text and save its files")
    .description(
      "Use one view. The text goes to standard output byte for byte, and files are saved with mode 600.",
    )
    .argument(
      "[link]",
      "read from standard input if left out, which keeps it out of the process list",
    )
    .action(async (link: string | undefined, flags: LinkFlags & OutputFlags) => {
      await getSecret(await readLink(link), flags);
    });
}

export async function getSecret(link: string, flags: LinkFlags & OutputFlags): Promise<void> {
  const beforeOpen = ({ bodySize = 0 }): Promise<void> => checkOutput(flags, bodySize);
  const { key, claim } = flags;
  const problem = await receive(
    link,
    { key, claim, beforeOpen, signal: interruption() },
    (secret) => output(secret, flags),
  );
  if (problem) throw usageError(problem);
}

async function checkOutput({ outputDir, stdout }: OutputFlags, bodySize: number): Promise<void> {
  if (outputDir || (bodySize > 0 && !stdout))
    await prepareFolder(outputDir ?? ".", stdout ? 0 : bodySize);
}

/** Returns what could not be done as asked. Nothing is dropped even then, since the view is spent. */
async function output(
  secret: OpenedSecret,
  { outputDir, stdout }: OutputFlags,
): Promise<string | undefined> {
  const longText =
    secret.text === undefined ? secret.files.find(({ isText }) => isText) : undefined;
  const files = secret.files.filter((file) => file !== longText);
  const text = longText?.stream() ?? [utf8(secret.text ?? "")];
  const hasText = Boolean(longText ?? secret.text);
  if (secret.subject && process.stderr.isTTY) tell(`Subject: ${secret.subject}`);

  const folder = async (): Promise<string> =>
    outputDir ?? (stdout ? mkdtemp(path.join(tmpdir(), "sealbin-")) : ".");
  if (stdout && files[0] && files.length === 1) {
    if (hasText) tell(`Saved its text as ${await saveInto(await folder(), "secret.txt", text)}`);
    await print(files[0].stream());
    return undefined;
  }

  await print(text);
  if (files.length === 0) return undefined;
  const target = await folder();
  for (const file of files) tell(`Saved ${await saveInto(target, file.name, withProgress(file))}`);
  return stdout
    ? `--stdout prints a single file, and there are ${files.length}. They are in ${target}.`
    : undefined;
}

async function* withProgress(file: ReceivedFile): AsyncGenerator<Uint8Array> {
  let bytes = 0;
  for await (const piece of file.stream({
    onRetry: () => showProgress("Receiving", bytes, file.size, true),
  })) {
    showProgress("Receiving", (bytes += piece.length), file.size);
    yield piece;
  }
}
