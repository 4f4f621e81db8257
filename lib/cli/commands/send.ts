import type { Command } from "commander";
import type { SecretInput } from "@/lib/client";
import { readPaths, readStandardInput } from "../input";
import { collect, share, type ShareFlags, withShareFlags } from "../share";

export interface ContentFlags {
  text?: string;
  file?: string[];
}

export function withContentFlags(command: Command): Command {
  return command
    .option("-t, --text <text>", "the secret; other users of this machine can see arguments")
    .option("-f, --file <path>", "a file or folder; may be repeated", collect);
}

/** Standard input is read only if no flag gives content, so an idle pipe never hangs a script. */
export async function readContent({
  text,
  file,
}: ContentFlags): Promise<Pick<SecretInput, "text" | "files">> {
  return text === undefined && !file
    ? readStandardInput()
    : { text, files: await readPaths(file ?? []) };
}

export function addSendCommand(program: Command): void {
  withShareFlags(withContentFlags(program.command("send")))
    .summary("encrypt a secret and print its link")
    .description(
      "Encrypt standard input, --text or --file. The link alone goes to standard output.",
    )
    .action((flags: ShareFlags & ContentFlags) => share(flags, () => readContent(flags)));
}
