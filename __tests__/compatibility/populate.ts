// Uses the service through the real client, and notes how each thing opens and what it holds.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { createRequest, createSecret, openSecret, sendReply } from "@/lib/client";
import { addApiKey } from "@/lib/client/account/automation";
import { prepareSignUp } from "@/lib/client/account/enrol";
import { unlockedWriter } from "@/lib/client/account/entries";
import { exportVault } from "@/lib/client/account/transfer";
import { createSecret as createInVault } from "@/lib/client/create";
import { scratch, sealbin } from "../support/cli";
import { noise } from "../support/files";
import { DOTENV, MARKDOWN } from "../support/samples";
import { stack } from "../support/stack";
import { describeEntry, describeFile } from "./readable";
import { signIn } from "./sign-in";

const baseUrl = stack.primary;
const PASSWORD = "plinth-wälrus-quasar-秘密";
const TEXT = " hunter2\r\n秘密 🔑\n";
const FILES = [
  { name: "data.bin", type: "application/octet-stream", content: noise(3000) },
  { name: "docs/résumé.txt", type: "text/plain", content: Buffer.from(TEXT) },
];

async function share(content, { password, maxViews = 1, files = [], server = baseUrl } = {}) {
  const made = await createSecret({ ...content, password, maxViews, files }, { baseUrl: server });
  const [link, receiptLink] = [made.link, made.receiptLink].map((url) =>
    url.replace(server, baseUrl),
  );
  const holds = { ...content, files: files.map((file) => describeFile(file, file.content)) };
  return { link, receiptLink, password, viewsLeft: maxViews, holds };
}

async function makeSecrets() {
  const [multiView, burned] = [
    await share({ text: TEXT }, { maxViews: 3 }),
    await share({ text: TEXT }),
  ];
  for (const { link } of [multiView, burned]) await openSecret(link);
  return {
    secrets: {
      plain: await share({ text: TEXT }),
      password: await share({ text: TEXT }, { password: PASSWORD }),
      markdown: await share({ text: MARKDOWN, subject: "Notes", format: "markdown" }),
      "multi-view": { ...multiView, viewsLeft: 2 },
      // The primary runs the embedded database, and so stores on disk. The replica does not.
      "files on disk": await share({ text: TEXT }, { files: FILES }),
      "files in PostgreSQL": await share({ text: TEXT }, { files: FILES, server: stack.replica }),
    },
    burnedLink: burned.link,
    receipts: [
      { link: multiView.receiptLink, shows: { state: "opened", views: 1, viewsLeft: 2 } },
      { link: burned.receiptLink, shows: { state: "burned", views: 1, viewsLeft: 0 } },
    ],
  };
}

async function makeAccount() {
  const login = { username: "Frozen", password: PASSWORD };
  const anonymous = { baseUrl, headers: { Origin: baseUrl } };
  const { recoveryCode, commit } = await prepareSignUp(anonymous, login.username, PASSWORD, {});
  await commit();
  const { connection, unlocking, keys } = await signIn(baseUrl, login);
  const apiKey = await addApiKey(connection, unlocking, { name: "CI", expiresIn: 86_400 });

  const own = { text: TEXT, subject: "Made in the vault" };
  const made = await createInVault(connection, { ...own, vault: unlockedWriter(keys) });
  const entry = describeEntry(baseUrl, { ...own, ...made });
  const { file } = await exportVault(connection, keys, PASSWORD);

  // After the export, which would take this entry out of the inbox.
  const subject = "Made with the API key";
  const { link, receiptLink } = await createSecret({ text: TEXT, subject }, { baseUrl, apiKey });
  return {
    account: { ...login, recoveryCode, apiKey, entries: [{ subject, link, receiptLink }, entry] },
    vaultExport: { file, password: PASSWORD, entries: [entry] },
  };
}

async function makeRequest() {
  const prompt = "The staging API key";
  const { link, key } = await createRequest({ prompt, many: true }, { baseUrl });
  const reply = { text: TEXT, subject: "As asked" };
  await sendReply(link, reply);
  return { link, key, prompt, reply };
}

async function sealEnv() {
  const cwd = scratch();
  writeFileSync(path.join(cwd, ".env"), DOTENV);
  const env = { SEALBIN_PASSWORD: PASSWORD };
  const { code, stdout, stderr } = await sealbin(["env", "seal", ".env", "-o", "-"], { cwd, env });
  if (code !== 0) throw new Error(stderr);
  return { file: stdout, password: PASSWORD, text: DOTENV };
}

export async function populate() {
  return {
    baseUrl,
    ...(await makeSecrets()),
    ...(await makeAccount()),
    request: await makeRequest(),
    sealedEnv: await sealEnv(),
  };
}
