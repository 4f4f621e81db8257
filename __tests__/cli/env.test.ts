import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { openSecret } from "@/lib/client";
import { scratch, sealbin } from "../support/cli";
import { withListedSize } from "../support/damaged";

const FILE = Buffer.from(
  '\ufeffexport TOKEN="a b\r\n秘密" # note\r\nNODE_OPTIONS=--no-warnings\r\n',
  "utf16le",
);
const SHOW = [
  "--",
  "sh",
  "-c",
  'printf "%s|%s|%s" "$TOKEN" "$NODE_OPTIONS" "$SEALBIN_PASSWORD"; exit 42',
];
const env = { SEALBIN_PASSWORD: "plinth walrus quasar", NODE_OPTIONS: "" };

function folderWith(content) {
  const cwd = scratch();
  writeFileSync(path.join(cwd, ".env"), content);
  return cwd;
}

test("a shared .env runs a command, leaves nothing on disk, and loads no code unasked", async () => {
  const link = (
    await sealbin(["env", "send", ".env", "--views", "3"], { cwd: folderWith(FILE), env })
  ).stdout.trim();
  const ran = await sealbin(["env", "run", link, ...SHOW], { env });
  expect(ran).toMatchObject({
    code: 42,
    stdout: "a b\n秘密||",
    stderr: expect.stringContaining("Left out NODE_OPTIONS"),
  });
  expect(readdirSync(ran.cwd)).toEqual([]);
  expect(
    (await sealbin(["env", "run", link, "--allow", "NODE_OPTIONS", ...SHOW], { env })).stdout,
  ).toBe("a b\n秘密|--no-warnings|");
  expect(await openSecret(link, { password: env.SEALBIN_PASSWORD })).toMatchObject({
    subject: ".env",
    text: expect.stringMatching(/^export TOKEN/),
  });
});

test("a broken .env is refused before it is shared", async () => {
  const result = await sealbin(["env", "send", ".env"], { cwd: folderWith("A=1\nhunter2\n") });
  expect(result).toMatchObject({
    code: 2,
    stdout: "",
    stderr: "sealbin: Line 2 of the .env text is not NAME=value.\n",
  });
});

test("a link that is no .env runs nothing, and can still be read", async () => {
  const link = (await sealbin(["send", "-t", "just a password"])).stdout.trim();
  const { code, stdout, stderr } = await sealbin(["env", "run", link, "--", "echo", "ran"]);
  expect([code, stdout]).toEqual([2, ""]);
  expect((await sealbin(["get", link, /--claim=\S+/.exec(stderr)[0]])).stdout).toBe(
    "just a password",
  );
});

test("a secret whose list of files is damaged runs nothing", async () => {
  const { link } = await withListedSize("A=1", 2 ** 40);
  expect(await sealbin(["env", "run", link, "--", "echo", "ran"])).toMatchObject({
    code: 9,
    stdout: "",
  });
});

test("a program that fails to start loses no secret", async () => {
  const cwd = scratch();
  writeFileSync(path.join(cwd, "script"), "#!/bin/sh\r\n", { mode: 0o755 });
  const link = (await sealbin(["send", "-t", "A=1"])).stdout.trim();
  const { stderr } = await sealbin(["env", "run", link, "--", "./script"], { cwd });
  expect((await sealbin(["get", link, /--claim=\S+/.exec(stderr)[0]])).stdout).toBe("A=1");
});

test("a sealed .env opens to the same bytes, under its password alone, and overwrites nothing", async () => {
  const cwd = folderWith(FILE);
  expect((await sealbin(["env", "seal", ".env"], { cwd, env })).code).toBe(0);
  expect((await sealbin(["env", "seal", ".env"], { cwd, env })).code).toBe(2);
  expect(
    (await sealbin(["env", "open", ".env.sealed"], { cwd, env: { SEALBIN_PASSWORD: "wrong" } }))
      .code,
  ).toBe(5);
  await sealbin(["env", "open", ".env.sealed", "-o", "copy"], { cwd, env });
  expect([
    readFileSync(path.join(cwd, "copy")),
    statSync(path.join(cwd, "copy")).mode & 0o777,
  ]).toEqual([FILE, 0o600]);
  expect((await sealbin(["env", "run", ".env.sealed", ...SHOW], { cwd, env })).stdout).toBe(
    "a b\n秘密||",
  );
});
