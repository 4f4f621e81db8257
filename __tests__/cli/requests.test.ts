import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { findId } from "@/lib/crypto/link";
import { CLI, cliEnvironment, connectMcp, run, scratch, sealbin } from "../support/cli";
import { sql } from "../support/stack";

const keysIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => statSync(path.join(folder, name)))
    .filter((entry) => entry.isFile())
    .map(({ mode }) => mode & 0o777);

test("request prints its link, waits, and prints the reply", async () => {
  const folder = scratch();
  const waiting = spawn(process.execPath, [CLI, "request", "the \u001b[2Jtoken"], {
    env: cliEnvironment(folder),
  });
  const link = String((await once(waiting.stdout, "data"))[0]).trim();
  const ended = Promise.all([text(waiting.stdout), once(waiting, "exit")]);
  const replied = await sealbin(["reply", link], { input: "hunter2\n" });
  expect(replied).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^Asked for: the .*token\n/),
  });
  expect(replied.stderr).not.toContain("\u001b");
  expect(await ended).toEqual(["hunter2\n", [0, null]]);
  expect(keysIn(folder)).toEqual([]);
});

test("with --no-wait the key is kept privately, and only that machine collects", async () => {
  const { stdout, cwd } = await sealbin(["request", "--no-wait", "--many", "the certificate"]);
  const link = stdout.trim();
  expect(keysIn(cwd)).toEqual([0o600]);
  expect((await sealbin(["collect", link], { cwd })).code).toBe(11);

  const file = path.join(scratch(), "cert.pem");
  writeFileSync(file, "PEM");
  await sealbin(["reply", link, "--file", file]);
  await sealbin(["reply", link, "--text", "second"]);
  expect((await sealbin(["collect", link])).code).not.toBe(0);
  expect((await sealbin(["collect", link, "--close"], { cwd })).code).toBe(0);
  expect((await sealbin(["reply", link, "--text", "late"])).stderr).toContain("closed");

  await sealbin(["collect", link], { cwd });
  expect(readFileSync(path.join(cwd, "cert.pem"), "utf8")).toBe("PEM");
  expect((await sealbin(["collect", link], { cwd })).stdout).toBe("second");
});

test("the key of a request that ended unanswered is deleted", async () => {
  const { stdout, cwd } = await sealbin(["request", "--no-wait", "the token"]);
  await sql("UPDATE mailboxes SET expires_at = now() WHERE id = $1", [findId(stdout)]);
  expect((await sealbin(["collect", stdout.trim()], { cwd })).code).toBe(4);
  expect(keysIn(cwd)).toEqual([]);
});

test("a collect that fails after the view was spent prints no key, and works when repeated", async () => {
  const { stdout, cwd } = await sealbin(["request", "--no-wait", "the token"]);
  await sealbin(["reply", stdout.trim(), "--text", "hunter2"]);
  const failed = await run(
    "bash",
    ["-c", '"$@" > /dev/full', "-", process.execPath, CLI, "collect", stdout.trim()],
    { cwd },
  );
  expect(failed.stderr).toContain("repeat `sealbin collect`");
  expect(failed.stderr).not.toContain("#");
  expect((await sealbin(["collect", stdout.trim()], { cwd })).stdout).toBe("hunter2");
});

test("an agent asks for a credential and has it written to a file, unseen", async () => {
  const folder = scratch();
  const [agent, person] = [await connectMcp(["--dir", folder]), await connectMcp()];
  const { link } = await agent.call("request_secret", { prompt: "the token" });
  const collect = () => agent.call("collect_reply", { link, path: "token", waitSeconds: 1 });
  expect((await collect()).replied).toBe(false);
  await person.call("reply_to_request", { link, text: "token-canary" });
  const collected = await agent.call("collect_reply", { link, path: "token" });
  expect(collected.replied).toBe(true);
  expect(JSON.stringify(collected)).not.toContain("canary");
  expect(readFileSync(path.join(folder, "token"), "utf8")).toBe("token-canary");
  await Promise.all([agent.client.close(), person.client.close()]);
});
