import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { createSecret, getReceipt, openSecret, peekSecret } from "@/lib/client";
import { CLI, onTerminal, run, scratch, sealbin, send } from "../support/cli";
import { chunkPaths, MiB, noise, sha256 } from "../support/files";
import { flakyProxy } from "../support/flaky-proxy";
import { userWithApiKey } from "../support/real-account";
import { stack } from "../support/stack";

const share = (secret) => createSecret(secret, { baseUrl: stack.primary });
const filesIn = (folder) => readdirSync(folder, { recursive: true }).sort();

test("standard output is the link alone, and then the text byte for byte", async () => {
  const input = "\ufeff  秘密\r\n\u001b[31m\0no newline";
  const sent = await sealbin(["send", "--expires", "30m", "--views", "2"], { input });
  expect(sent.stdout).toMatch(/^http:\S+\/s\/\w{26}#v1\w{52}\n$/);
  const { createdAt, expiresAt, viewsLeft } = await getReceipt(
    /Receipt: (\S+)/.exec(sent.stderr)[1],
  );
  expect([Date.parse(expiresAt) - Date.parse(createdAt), viewsLeft]).toEqual([1_800_000, 2]);
  expect(await sealbin(["get"], { input: sent.stdout, env: { SEALBIN_URL: "" } })).toMatchObject({
    code: 0,
    stdout: input,
    stderr: "",
  });
});

test("the sender's choice of presentation travels with the text", async () => {
  const { stdout } = await sealbin(["send", "-t", "x = 1", "--language", "python", "--view-only"]);
  expect(await openSecret(stdout)).toMatchObject({
    format: "code",
    language: "python",
    viewOnly: true,
  });
});

test.each([
  ["short and not UTF-8", noise(100), ["--stdout"]],
  [
    "long and UTF-8 until its last byte",
    Buffer.concat([Buffer.alloc(3 * MiB, "a"), Buffer.of(0xe7)]),
    ["--stdout"],
  ],
  ["text too long to hold", Buffer.from("秘密\n".repeat(2 * MiB)), []],
])("input that is %s comes back whole", async (_, input, flags) => {
  const { link } = await send(["--views=2"], { input });
  expect(sha256((await sealbin(["get", link, ...flags])).bytes)).toBe(sha256(input));
  expect(filesIn((await sealbin(["get", link])).cwd)).toEqual(
    flags.length > 0 ? ["secret.bin"] : [],
  );
});

test("files and folders are saved with mode 600 in a folder that is made for them", async () => {
  const cwd = scratch();
  mkdirSync(path.join(cwd, "certs/old"), { recursive: true });
  writeFileSync(path.join(cwd, "certs/old/clé.pem"), noise(3 * MiB));
  writeFileSync(path.join(cwd, "empty"), "");
  const { link } = await send(["-f", "certs", "--file", "empty", "--text", "note"], { cwd });
  expect(await sealbin(["get", link, "--output-dir", "a/b"], { cwd })).toMatchObject({
    code: 0,
    stdout: "note",
  });
  expect(filesIn(path.join(cwd, "a/b"))).toEqual([
    "certs",
    "certs/old",
    "certs/old/clé.pem",
    "empty",
  ]);
  const saved = path.join(cwd, "a/b/certs/old/clé.pem");
  expect([sha256(readFileSync(saved)), statSync(saved).mode & 0o777]).toEqual([
    sha256(noise(3 * MiB)),
    0o600,
  ]);
});

test("a hostile sender overwrites nothing and writes nothing outside the folder", async () => {
  const cwd = scratch();
  const [out, outside] = [path.join(cwd, "out"), path.join(cwd, "outside")];
  for (const folder of [out, outside]) mkdirSync(folder);
  writeFileSync(path.join(out, "mine"), "mine");
  symlinkSync(outside, path.join(out, "linked"));
  symlinkSync(path.join(outside, "target"), path.join(out, "dangling"));
  const files = ["mine", "../outside/up", "linked/through", "dangling"].map((name) => ({
    name,
    content: noise(1),
  }));
  expect((await sealbin(["get", (await share({ files })).link, "-o", out])).code).toBe(0);
  expect([readFileSync(path.join(out, "mine"), "utf8"), filesIn(outside)]).toEqual(["mine", []]);
  expect(filesIn(out)).toEqual(
    expect.arrayContaining(["mine (2)", "outside/up", "linked (2)/through", "dangling (2)"]),
  );
});

test("whatever can be checked is checked before the view or a try is spent", async () => {
  const secret = await share({ files: [{ name: "a", content: noise(1) }], password: "482913" });
  const env = { SEALBIN_PASSWORD: "482913" };
  const results = await Promise.all([
    sealbin(["get", secret.link]),
    sealbin(["get", secret.link, "-o", `${CLI}/inside-a-file`], { env }),
    sealbin(["get", secret.split.link], { env }),
    sealbin(["env", "run", secret.link, "--", "no-such-program"], { env }),
  ]);
  expect(results.map(({ code }) => code)).toEqual([5, 10, 3, 2]);
  expect(await peekSecret(secret.link)).toMatchObject({ viewsLeft: 1, attemptsLeft: 10 });
  expect((await sealbin(["get", secret.split.link, "--key", secret.split.key], { env })).code).toBe(
    0,
  );
  expect((await sealbin(["get", secret.link], { env })).code).toBe(4);
});

test("SEALBIN_PASSWORD protects what is sent, and is not tried on a secret that has none", async () => {
  const env = { SEALBIN_PASSWORD: "482913" };
  const { link } = await send(["-t", "x"], { env });
  expect((await sealbin(["get", link], { env: { SEALBIN_PASSWORD: "wrong" } })).code).toBe(5);
  expect((await sealbin(["get", (await share({ text: "open" })).link], { env })).stdout).toBe(
    "open",
  );
});

test("output that fails after the view is spent can be fetched again with the claim", async () => {
  const { link } = await share({ text: "precious", password: "482913" });
  const env = { SEALBIN_PASSWORD: "482913" };
  const failed = await run(
    "sh",
    ["-c", '"$0" "$1" get "$2" > /dev/full', process.execPath, CLI, link],
    { env },
  );
  expect(failed.code).toBe(10);
  expect((await sealbin(["get", link, /--claim=\S+/.exec(failed.stderr)[0]], { env })).stdout).toBe(
    "precious",
  );
});

test("--stdout with several files loses none, and a damaged one leaves no file", async () => {
  const files = [
    { name: "a", content: noise(3 * MiB) },
    { name: "b", content: noise(1) },
  ];
  const secret = await share({ files, maxViews: 2 });
  const several = await sealbin(["get", secret.link, "--stdout", "-o", "."]);
  expect([several.code, several.stdout, filesIn(several.cwd)]).toEqual([2, "", ["a", "b"]]);
  rmSync((await chunkPaths(secret.id))[1]);
  const damaged = await sealbin(["get", secret.link]);
  expect([damaged.code, filesIn(damaged.cwd)]).toEqual([9, []]);
});

test("on a terminal the password is asked unseen, a typo is asked again, and controls are escaped", async () => {
  const line = String.raw`sealbin get "$(printf 'a\033]0;title\007b' | sealbin send --password --subject "$(printf '\033c')")"`;
  const screen = await onTerminal(line, ["pin-canary", "pin-canary", "typo", "pin-canary"]);
  expect(screen).toContain("9 tries are left");
  expect(screen).toContain(String.raw`a\x1b]0;title\x07b`);
  expect(screen).toContain(String.raw`Subject: \x1bc`);
  expect(screen).not.toContain("pin-canary");
});

test("--split and --qr keep standard output to the link", async () => {
  const { stdout, stderr } = await sealbin(["send", "-t", "x", "--split", "--qr"]);
  expect(stdout).toMatch(/\/s\/\w{26}\n$/);
  expect(stderr).toContain("█");
  expect(
    (await sealbin(["get", stdout.trim(), "--key", /Key: (\S+)/.exec(stderr)[1]])).stdout,
  ).toBe("x");
});

test("status and revoke tell the truth", async () => {
  const { link, receiptLink } = await send([
    "-t",
    "x",
    "--views",
    "unlimited",
    "--label",
    "deploy",
  ]);
  expect((await sealbin(["status", link])).stdout).toMatch(/views left: +unlimited/);
  expect((await sealbin(["revoke", link])).code).toBe(2);
  expect((await sealbin(["revoke", receiptLink])).stderr).toBe("Revoked. Times opened: 0.\n");
  expect(
    JSON.parse((await sealbin(["status", "--json"], { input: receiptLink })).stdout),
  ).toMatchObject({ state: "revoked", label: "deploy" });
});

test.each([
  [["send"], 2, "nothing to share"],
  [["send", "-t", "x", "--expires", "10"], 2, "30m, 1h or 7d"],
  [["send", "-t", "x", "--expires", "3months"], 2, "30m, 1h or 7d"],
  [["send", "-t", "x", "--views", "0"], 2, "1 to 100"],
  [["send", "-f", "missing.txt"], 10, "missing.txt"],
  [["sned"], 2, "Did you mean send?"],
])("sealbin %j exits with %d", async (args, code, message) => {
  expect(await sealbin(args)).toMatchObject({
    code,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("a failure of the network names its cause", async () => {
  const notTls = stack.primary.replace("http:", "https:");
  expect(await sealbin(["login", notTls])).toMatchObject({
    code: 6,
    stderr: expect.stringMatching(/\nCause: .*SSL/),
  });
});

test("login saves a key privately, which then goes to that server and no other", async () => {
  const [user, cwd] = [await userWithApiKey(stack.primary), scratch()];
  const options = { cwd, env: { SEALBIN_URL: "" } };
  expect((await sealbin(["send", "-t", "x"], options)).stderr).toContain("No server is set");
  expect((await sealbin(["login", stack.primary], { ...options, input: user.bearer })).code).toBe(
    7,
  );
  expect(existsSync(path.join(cwd, "sealbin"))).toBe(false);
  await sealbin(["login", `${stack.primary}/`], { ...options, input: `${user.apiKey}\n` });
  expect(statSync(path.join(cwd, "sealbin/config.json")).mode & 0o777).toBe(0o600);
  expect(JSON.parse((await sealbin(["info", "--json"], options)).stdout).account).toBe(
    user.username,
  );

  const keys = new Set();
  const other = await flakyProxy(
    stack.primary,
    ({ headers }) => void keys.add(headers.authorization),
  );
  const { link } = await send(["-t", "x", "--url", other.baseUrl], options);
  await sealbin(["get", link], options);
  other.close();
  expect(keys).toEqual(new Set([undefined]));
  const { id } = await send(["-t", "x"], options);
  expect((await user.browser.entries()).entries).toMatchObject([{ id }]);
});

test("a dead key does not stop reading, and login does not carry it to another server", async () => {
  const env = { SEALBIN_API_KEY: `sealbin_${"a".repeat(52)}.${"a".repeat(103)}` };
  expect((await sealbin(["get", (await share({ text: "x" })).link], { env })).stdout).toBe("x");
  const { stderr, cwd } = await sealbin(["login", stack.replica], { env });
  expect(stderr).toContain("without an account");
  const onlySaved = { cwd, env: { ...env, SEALBIN_URL: "" } };
  expect((await sealbin(["login", stack.primary], onlySaved)).stderr).toContain(
    "without an account",
  );
});

test("a hidden file is not created in the home folder", async () => {
  const [{ link }, cwd] = [
    await share({ files: [{ name: ".bash_profile", content: noise(1) }] }),
    scratch(),
  ];
  await sealbin(["get", link], { cwd, env: { HOME: cwd } });
  expect(filesIn(cwd)).toEqual(["_bash_profile"]);
});
