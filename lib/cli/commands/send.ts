import { type Command, Option } from "commander";
import type { SecretInput } from "@/lib/client";
import { FORMATS, type Presentation } from "@/lib/crypto/envelope";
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
    .addOption(new Option("--format <format>", "how a browser shows the text").choices(FORMATS))
    .addOption(
      new Option("--language <name>", "highlight it as this, such as python").implies({
        format: "code",
      }),
    )
    .option("--view-only", "ask a browser not to offer saving or printing; only a deterrent")
    .action(({ format, language, viewOnly, ...flags }: ShareFlags & ContentFlags & Presentation) =>
      share(flags, async () => ({ ...(await readContent(flags)), format, language, viewOnly })),
    );
}
