import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { connect } from "node:net";
import path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { StartError } from "@/lib/server/config/settings";
import { log } from "@/lib/server/log";
import { CLUSTER } from "./cluster";
import type { RunProgram } from "./programs";

export const HOST = "127.0.0.1";

const OPTIONS = [
  `--listen_addresses=${HOST}`,
  "--unix_socket_directories=",
  // Failed statements and their details would quote stored values.
  "--log_min_messages=log",
  "--log_min_error_statement=panic",
  "--log_error_verbosity=terse",
  "--log_line_prefix=",
];
const READY = "ready to accept connections";
const STILL_RUNNING = /lock file .* already exists|shared memory block .* still in use/;
/** How long a killed server's database is given to finish stopping. */
const PREDECESSOR_MS = 10_000;

/** Resolves once PostgreSQL accepts connections. */
export async function startPostmaster(
  run: RunProgram,
  folder: string,
  port: number,
): Promise<ChildProcess> {
  const deadline = Date.now() + PREDECESSOR_MS;
  for (;;) {
    const postmaster = run(
      "postgres",
      (home) => ["-D", `${home}/${CLUSTER}`, `--port=${port}`, ...OPTIONS],
      await staleLockHint(folder),
    );
    stopWithUs(postmaster);
    const failure = await new Promise<string | undefined>((resolve) => {
      let lastLines: string[] = [];
      createInterface(postmaster.stderr).on("line", (line) => {
        lastLines = [...lastLines.slice(-3), line];
        log()[line.startsWith("LOG") ? "debug" : "warn"]({ source: "postgres" }, line);
        if (line.includes(READY)) resolve(undefined);
      });
      postmaster.once("error", (error) => resolve(error.message));
      postmaster.once("close", () => resolve(lastLines.join("\n")));
    });
    if (failure === undefined) return postmaster;
    if (!STILL_RUNNING.test(failure))
      throw new StartError(`The embedded database failed:\n${failure}`);
    if (Date.now() > deadline) {
      throw new StartError(
        "SEALBIN_DATA_DIR is in use by another Sealbin. Give each its own folder.",
      );
    }
    await sleep(1000);
  }
}

/** If this process is killed outright, the shell's input closes and it stops the database. */
function stopWithUs(postmaster: ChildProcess): void {
  const watchdog = spawn("sh", ["-c", `read _; kill -INT ${postmaster.pid}`], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  postmaster.once("exit", () => watchdog.kill());
}

/**
 * After a crash the process id in the lock file may belong to a zombie or to another program, and
 * PostgreSQL would take that for a running server. If nothing listens on the lock's port, this tells
 * it to disregard that id. It still checks that no old process holds the shared memory.
 */
async function staleLockHint(folder: string): Promise<Record<string, string>> {
  const lock = await readFile(path.join(folder, CLUSTER, "postmaster.pid"), "utf8").catch(() => "");
  const [pid, , , port] = lock.split("\n");
  if (!pid || !port) return {};
  const socket = connect(Number(port), HOST);
  try {
    await once(socket, "connect");
    return {};
  } catch {
    return { PG_GRANDPARENT_PID: pid };
  } finally {
    socket.destroy();
  }
}
