import { spawn } from "node:child_process";
import { once } from "node:events";
import { accessSync, constants, statSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { usageError } from "./failure";
import { tell } from "./terminal";

/** Variables by which a sender could most plainly run code of their own. No such list is complete. */
const LOADS_CODE =
  /^(LD_.*|DYLD_.*|PATH|ENV|BASH_ENV|ZDOTDIR|SHELLOPTS|PS4|NODE_OPTIONS|NODE_PATH|PYTHON(PATH|HOME|STARTUP)|PERL5(OPT|LIB)|RUBY(OPT|LIB)|_?JAVA(_TOOL)?_OPTIONS|GIT_SSH(_COMMAND)?|GCONV_PATH)$/i;

/** The program's path. Looked up before a view is spent, so a typo costs none. */
export function findProgram(command: string): string {
  const folders = command.includes("/") ? ["."] : (process.env.PATH ?? "").split(path.delimiter);
  const found = folders.map((folder) => path.resolve(folder, command)).find(isProgram);
  if (!found) throw usageError(`There is no program "${command}" to run. No view was used.`);
  return found;
}

/** Resolves once the program has started, with the promise of its exit code. Signals are passed on to it. */
export async function startWith(
  variables: Map<string, string>,
  allowed: string[],
  program: string,
  args: string[],
): Promise<{ exitCode: Promise<number> }> {
  const env = { ...process.env };
  delete env.SEALBIN_PASSWORD;
  for (const [name, value] of variables) {
    if (!LOADS_CODE.test(name) || allowed.includes(name)) env[name] = value;
    else
      tell(
        `Left out ${name}, which could make the program run other code. Add --allow ${name} to keep it.`,
      );
  }
  const child = spawn(program, args, { env, stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    // A terminal sends Ctrl+C to the program itself.
    process.on(signal, () => (signal === "SIGINT" && process.stdin.isTTY) || child.kill(signal));
  }
  await once(child, "spawn");
  return {
    exitCode: once(child, "exit").then(
      () => child.exitCode ?? 128 + os.constants.signals[child.signalCode ?? "SIGKILL"],
    ),
  };
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
