import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, openSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export const SERVE = [process.execPath, "dist/sealbin.js", "serve"];
export const NEXT_START = [process.execPath, "node_modules/.bin/next", "start", "-H", "127.0.0.1"];

export const tempFolder = () => mkdtempSync(path.join(tmpdir(), "sealbin-test-"));

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** The developer's own settings must not reach a test server. */
export function cleanEnvironment() {
  const isSetting = (name) =>
    /^(SEALBIN_|DATABASE_URL$|DIRECT_URL$|OTEL_|PORT$|HOST$|NODE_ENV$|VERCEL)/.test(name);
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !isSetting(name)));
}

/** Starts a server process whose output goes to a file in `folder`. */
export async function launch({ folder, cwd, command = SERVE, env = {} }) {
  const port = env.PORT ?? (await freePort());
  const logFile = path.join(folder, `${port}.log`);
  const output = openSync(logFile, "a");
  const child = spawn(command[0], command.slice(1), {
    stdio: ["ignore", output, output],
    detached: true,
    cwd,
    env: {
      ...cleanEnvironment(),
      // Set, though empty, so that a .env file in the checkout cannot point tests at real data.
      DATABASE_URL: "",
      SEALBIN_URL: "",
      PORT: String(port),
      SEALBIN_DATA_DIR: path.join(folder, "data"),
      SEALBIN_RATE_LIMIT: "off",
      SEALBIN_WEBHOOK_NETWORKS: "127.0.0.1",
      ...env,
    },
  });
  const exited = once(child, "exit").then(([code]) => code);
  // On SIGTERM, Next waits without end for a connection that a browser opened and never used.
  const stopSignal = command[1] === NEXT_START[1] ? "SIGKILL" : "SIGTERM";
  return {
    child,
    exited,
    port,
    logFile,
    url: `http://localhost:${port}`,
    output: () => readFileSync(logFile, "utf8"),
    stop: (signal = stopSignal) => (child.kill(signal), exited),
  };
}

export async function startServer(options) {
  const server = await launch(options);
  await until(async () => {
    if (server.child.exitCode !== null) throw new Error(`The server ended:\n${server.output()}`);
    return (await fetch(`${server.url}/api/health`).catch(() => undefined))?.ok;
  }, 60_000);
  return server;
}

/** Polls until `check` gives something truthy, and returns that. */
export async function until(check, limitMs = 30_000) {
  for (const deadline = Date.now() + limitMs; Date.now() < deadline; await sleep(100)) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`Still not true after ${limitMs} ms: ${check}`);
}
