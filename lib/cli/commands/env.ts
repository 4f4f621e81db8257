import { createReadStream, existsSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import type { Command } from "commander";
import type { OpenedSecret } from "@/lib/client";
import { decodeEnvFile, parseEnv } from "@/lib/client/dotenv";
import { readAll } from "@/lib/client/files/source";
import type { Bytes } from "@/lib/crypto/bytes";
import { MASKED_ROWS } from "@/lib/crypto/envelope";
import { openFile, sealFile } from "@/lib/crypto/password-file";
import { SealbinError } from "@/lib/protocol/errors";
import { usageError } from "../failure";
import { type LinkFlags, receive, withLinkFlags } from "../receive";
import { findProgram, startWith } from "../run-command";
import { collect, share, type ShareFlags, withShareFlags } from "../share";
import { askPassword, print, tell } from "../terminal";

const MAX_ENV_BYTES = 1024 * 1024;
const SHORT_PASSWORD = 12;

export function addEnvCommands(program: Command): void {
  const env = program.command("env").description("share, use and store .env files");

  withShareFlags(env.command("send"))
    .description("check a .env file and share it")
    .argument("<file>")
    .action((file: string, flags: ShareFlags) =>
      share(flags, async () => {
        const text = decodeEnvFile(await readSmallFile(file, MAX_ENV_BYTES));
        if (parseEnv(text).size === 0) throw usageError(`${file} sets no variable.`);
        return { text, subject: path.basename(file), ...MASKED_ROWS };
      }),
    );

  withLinkFlags(env.command("run"))
    .description("run a command with a link's variables, and write nothing to disk")
    .usage("[options] <link> -- <command...>")
    .argument("<link>", "a link, or a file from `env seal`")
    .argument("<command...>")
    .option("--allow <name>", "pass on a variable that loads code, such as NODE_OPTIONS", collect)
    .action(
      async (
        source: string,
        [command = "", ...args]: string[],
        { key, claim, allow = [] }: LinkFlags & { allow?: string[] },
      ) => {
        const found = findProgram(command);
        const start = (text: string): ReturnType<typeof startWith> =>
          startWith(parseEnv(text), allow, found, args);
        // The view is given up only once the program is running.
        const started = existsSync(source)
          ? await start(decodeEnvFile(await unseal(source)))
          : await receive(source, { key, claim }, async (secret) => start(await envTextOf(secret)));
        process.exitCode = await started.exitCode;
      },
    );

  env
    .command("seal")
    .description("encrypt a .env file under a password, to keep it")
    .argument("<file>")
    .option(
      "-o, --output <file>",
      'where it goes, or "-" for standard output (default: FILE.sealed)',
    )
    .action(async (file: string, { output = `${file}.sealed` }: { output?: string }) => {
      const plain = await readSmallFile(file, MAX_ENV_BYTES);
      parseEnv(decodeEnvFile(plain));
      refuseExisting(output);
      const password = await askPassword({ isNew: true });
      if (password.length < SHORT_PASSWORD)
        tell("That password is short, and whoever has the file can guess at it freely.");
      await write(output, Buffer.from(await sealFile("sealbin-env", password, plain)));
      if (output !== "-") tell(`Sealed into ${output}. ${file} is still there.`);
    });

  env
    .command("open")
    .description("decrypt a file from `env seal`")
    .argument("<file>")
    .option("-o, --output <file>", "a new file, in place of standard output")
    .action(async (file: string, { output = "-" }: { output?: string }) => {
      refuseExisting(output);
      await write(output, await unseal(file));
    });
}

async function unseal(file: string): Promise<Bytes> {
  const sealed = await readSmallFile(file, 2 * MAX_ENV_BYTES);
  return openFile("sealbin-env", await askPassword({ isNew: false }), sealed);
}

/** A .env that was shared as a file will do as well. */
async function envTextOf({
  text = "",
  files: [file, ...others],
  filesError,
}: OpenedSecret): Promise<string> {
  if (filesError) throw filesError;
  if (!file) return text;
  if (text || others.length > 0 || file.size > MAX_ENV_BYTES)
    throw usageError("This secret holds more than one .env text.");
  return decodeEnvFile(await readAll(file.stream()));
}

async function readSmallFile(file: string, limit: number): Promise<Bytes> {
  const bytes = await buffer(createReadStream(file, { end: limit }));
  if (bytes.length > limit)
    throw new SealbinError("too_large", `${file} is over the limit of 1 MiB for a .env file.`);
  return new Uint8Array(bytes);
}

function refuseExisting(output: string): void {
  if (output !== "-" && existsSync(output))
    throw usageError(`${output} exists already. Remove it, or choose another --output.`);
}

function write(output: string, bytes: Uint8Array): Promise<void> {
  return output === "-"
    ? print([bytes])
    : writeFile(output, bytes, { flag: "wx", mode: 0o600, flush: true });
}
