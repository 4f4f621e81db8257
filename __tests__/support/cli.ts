import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { cleanEnvironment } from "./servers";
import { stack } from "./stack";

export const CLI = path.resolve("dist/sealbin.js");
export const scratch = () => mkdtempSync(path.join(stack.folder, "cli-"));

export const cliEnvironment = (folder, env) => ({
  ...cleanEnvironment(),
  XDG_CONFIG_HOME: folder,
  TMPDIR: folder,
  SEALBIN_URL: stack.primary,
  ...env,
});

/** Runs a program with no terminal, so that a prompt fails instead of waiting. */
export async function run(command, args, { input = "", env, cwd = scratch() } = {}) {
  const child = spawn(command, args, { cwd, env: cliEnvironment(cwd, env), detached: true });
  child.stdin.on("error", () => undefined).end(input);
  const [stdout, stderr, [code]] = await Promise.all([
    buffer(child.stdout),
    buffer(child.stderr),
    once(child, "exit"),
  ]);
  return { code, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString(), cwd };
}

export const sealbin = (args, options) => run(process.execPath, [CLI, ...args], options);

export async function send(args, options) {
  const { code, stdout, stderr } = await sealbin(["send", "--json", ...args], options);
  if (code !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Runs a shell line on a pseudo-terminal, typing each answer when a prompt appears. */
export async function onTerminal(line, answers = []) {
  const cwd = scratch();
  const shell = `sealbin() { "${process.execPath}" "${CLI}" "$@"; }; ${line}`;
  const child = spawn("script", ["-qec", shell, "/dev/null"], { cwd, env: cliEnvironment(cwd) });
  let screen = "";
  child.stdout.on("data", (data) => {
    if (/(Password|Again): $/.test((screen += data))) child.stdin.write(`${answers.shift()}\r`);
  });
  await once(child, "close");
  return screen;
}

export async function connectMcp(args = [], env) {
  const client = new Client({ name: "test", version: "1" });
  await client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: [CLI, "mcp", ...args],
      env: cliEnvironment(scratch(), env),
    }),
  );
  const call = async (name, input) => {
    const { content, isError } = await client.callTool({ name, arguments: input });
    return { ...JSON.parse(content[0].text), isError };
  };
  return { client, call };
}
