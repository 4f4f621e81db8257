import { randomBytes } from "node:crypto";
import { cpSync, writeFileSync } from "node:fs";
import path from "node:path";
import { collectReplies, createSecret, getReceipt, peekRequest } from "@/lib/client";
import { prepareRecovery } from "@/lib/client/account/enrol";
import { VaultMirror } from "@/lib/client/account/vault-mirror";
import { openExport } from "@/lib/crypto/vault/export";
import { scratch, sealbin } from "../support/cli";
import { startServer } from "../support/servers";
import { sql, stack } from "../support/stack";
import { restoreDatabase } from "./database";
import { describeEntry, readSecret } from "./readable";
import { foldersIn, frozenJson, frozenPath, migrationChecksums, RELEASES } from "./releases";
import { signIn } from "./sign-in";

async function upgradeFrom(version) {
  const [name, folder] = [`release_${randomBytes(6).toString("hex")}`, scratch()];
  const DATABASE_URL = stack.env.DATABASE_URL.replace(/postgres$/, name);
  const migrations = Object.keys(frozenJson(version, "migrations"));
  await sql(`CREATE DATABASE ${name}`);
  await restoreDatabase(DATABASE_URL, migrations, frozenJson(version, "database"));
  cpSync(frozenPath(version, "files"), path.join(folder, "data/files"), { recursive: true });
  return startServer({ folder, env: { ...stack.env, DATABASE_URL } });
}

test.each(foldersIn(RELEASES))("the migrations of %s are unchanged", (version) => {
  const released = Object.entries(frozenJson(version, "migrations"));
  // New ones must sort last, or a fresh database and an upgraded one would differ in their order.
  expect(Object.entries(migrationChecksums()).slice(0, released.length)).toEqual(released);
});

describe.each(foldersIn(RELEASES))("what %s stored", (version) => {
  const frozen = frozenJson(version, "contents");
  let server, contents;
  beforeAll(async () => {
    server = await upgradeFrom(version);
    contents = JSON.parse(JSON.stringify(frozen).replaceAll(frozen.baseUrl, server.url));
  });
  afterAll(() => server?.stop());

  async function expectVaultToOpen(login) {
    const { connection, keys } = await signIn(server.url, login);
    const rows = await new VaultMirror(connection, keys).sync();
    expect(rows.map(({ opened }) => opened && describeEntry(server.url, opened))).toEqual(
      expect.arrayContaining(contents.account.entries),
    );
    return rows;
  }

  test("receipts tell what happened, and a burned secret stays burned", async () => {
    for (const { link, shows } of contents.receipts)
      expect(await getReceipt(link)).toMatchObject(shows);
    await expect(readSecret(contents.burnedLink)).rejects.toMatchObject({ code: "burned" });
  });

  test.each(Object.keys(frozen.secrets))("the %s secret opens whole", async (name) => {
    const { link, password, holds, viewsLeft } = contents.secrets[name];
    expect(await readSecret(link, { password })).toMatchObject({
      ...holds,
      viewsLeft: viewsLeft - 1,
    });
  });

  test("the password opens the vault, and the API key still writes to it", async () => {
    const options = { baseUrl: server.url, apiKey: contents.account.apiKey };
    const { id } = await createSecret({ text: "hunter2", subject: "Today" }, options);
    const rows = await expectVaultToOpen(contents.account);
    expect(rows.find((row) => row.id === id).opened.subject).toBe("Today");
  });

  test("the recovery code opens the vault", async () => {
    const connection = { baseUrl: server.url, headers: { Origin: server.url } };
    const password = "gravel-octave-mitten-saffron";
    const recovery = await prepareRecovery(connection, contents.account.recoveryCode, password);
    await recovery.commit();
    await expectVaultToOpen({ username: recovery.username, password });
  });

  test("the request shows its prompt and gives up its reply", async () => {
    const { request } = contents;
    expect((await peekRequest(request.link)).prompt).toBe(request.prompt);
    const replies = (await collectReplies(request)).map((link) => readSecret(link));
    expect(await Promise.all(replies)).toMatchObject([request.reply]);
  });

  test("the vault's export opens", async () => {
    const { file, password, entries } = contents.vaultExport;
    const opened = await openExport(Buffer.from(file), password);
    expect(opened.map((entry) => describeEntry(server.url, entry))).toEqual(entries);
  });

  test("the sealed .env opens", async () => {
    const { file, password, text } = contents.sealedEnv;
    const options = { cwd: scratch(), env: { SEALBIN_PASSWORD: password } };
    writeFileSync(path.join(options.cwd, ".env.sealed"), file);
    expect((await sealbin(["env", "open", ".env.sealed"], options)).stdout).toBe(text);
  });
});
