import assert from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { createSecret, openSecret } from "@/lib/client";
import { readAll } from "@/lib/client/files/source";
import { scratch } from "../support/cli";
import { MiB, noise, sha256 } from "../support/files";
import { samplePdf } from "../support/pdf";
import { attach, fill, firstCode, press, signUp } from "../support/puppeteer";
import { MARKDOWN, PNG } from "../support/samples";
import { until } from "../support/servers";
import { stack } from "../support/stack";

const baseUrl = stack.primary;
const TEXT = "hunter2 é 秘密";
const PASSWORD = "plinth-walrus-quasar-tundra";

const see = (page, text, within = "") =>
  page.waitForSelector(`${within}::-p-text(${text})`, { visible: true });
const share = async (secret) => (await createSecret(secret, { baseUrl })).link;

async function createLink(page) {
  await press(page, "Create link");
  await see(page, "/s/", "code");
  return firstCode(page);
}

async function choose(page, value) {
  await (await page.waitForSelector(`select:enabled:has([value=${value}])`)).select(value);
}

async function reveal(page, link, password) {
  await page.goto(link);
  if (password) await fill(page, "Password or PIN", password);
  await press(page, "Reveal secret");
}

async function expectSaved(file, bytes) {
  // Firefox makes an empty file first, and fills it when the download ends.
  await until(() => existsSync(file) && readFileSync(file).length > 0);
  assert.equal(sha256(readFileSync(file)), sha256(bytes));
}

export const FLOWS = {
  async "create and reveal, once"(page) {
    await page.goto(baseUrl);
    await choose(page, "plain");
    await fill(page, "Secret", TEXT);
    const link = await createLink(page);
    await reveal(page, link);
    await see(page, TEXT);
    // In another tab, since this one asks before it lets go of a last view.
    const tab = await page.browser().newPage();
    await tab.goto(link);
    await see(tab, "This secret has already been opened", "h1");
    await tab.close();
  },

  async "a secret's password"(page) {
    await page.goto(baseUrl);
    await choose(page, "plain");
    await fill(page, "Secret", TEXT);
    await page.locator("::-p-text(More options)").click();
    await fill(page, "Password or PIN", PASSWORD);
    const link = await createLink(page);
    await reveal(page, link, "wrong");
    await see(page, "Wrong password.");
    await page.goto("about:blank");
    await reveal(page, link, PASSWORD);
    await see(page, TEXT);
  },

  async "download, of text and of a file in several chunks"(page, downloads) {
    const [file, bytes] = [path.join(scratch(), "data.bin"), noise(5 * MiB)];
    writeFileSync(file, bytes);
    await page.goto(baseUrl);
    await attach(page, file);
    await reveal(page, await createLink(page));
    await press(page, "Save");
    await expectSaved(path.join(downloads, "data.bin"), bytes);

    await reveal(page, await share({ text: TEXT }));
    await press(page, "Download");
    await expectSaved(path.join(downloads, "secret.txt"), TEXT);
  },

  async Markdown(page) {
    await reveal(page, await share({ text: MARKDOWN, format: "markdown" }));
    await see(page, "Release notes", "h3");
    await see(page, "db.internal", "td");
    await see(page, "const", ".tok-keyword");
  },

  async "the code editor"(page) {
    const text = "import os # 秘密";
    await page.goto(baseUrl);
    await choose(page, "code");
    await choose(page, "python");
    await (await page.waitForSelector(".cm-content")).type(text);
    await see(page, "import", ".tok-keyword");
    const opened = await openSecret(await createLink(page));
    assert.deepEqual([opened.text, opened.format, opened.language], [text, "code", "python"]);
  },

  async "a PDF preview"(page) {
    const files = [{ name: "lease.pdf", content: samplePdf(["The rent is due", "Signed"]) }];
    await reveal(page, await share({ files }));
    await press(page, "Preview");
    await see(page, "The rent is due");
    await see(page, "Page 1 of 2");
    await page.waitForFunction(() => {
      const canvas = document.querySelector("canvas");
      const pixels = canvas?.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
      return pixels?.includes(0) && pixels.includes(255);
    });
  },

  async "Share again"(page) {
    await reveal(page, await share({ text: TEXT, files: [{ name: "logo.png", content: PNG }] }));
    await page.locator("a::-p-text(Share again)").click();
    const tab = await until(async () =>
      (await page.browser().pages()).find((other) => other.url().includes("/share")),
    );
    await see(tab, "logo.png");
    const { text, files } = await openSecret(await createLink(tab));
    assert.equal(text, TEXT);
    assert.equal(sha256(await readAll(files[0].stream())), sha256(PNG));
    await tab.close();
  },

  // Last, since it leaves the browser signed in.
  async "the vault password"(page) {
    const subject = "Staging database";
    await signUp(page, baseUrl, "firefox", PASSWORD);
    await page.goto(baseUrl);
    await choose(page, "plain");
    await fill(page, "Secret", TEXT);
    await page.locator("::-p-text(More options)").click();
    await fill(page, "Subject", subject);
    const link = await createLink(page);

    await page.goto(`${baseUrl}/dashboard`);
    await see(page, "Your vault is locked");
    await fill(page, "Vault password", PASSWORD);
    await press(page, "Unlock");
    await see(page, subject);

    await press(page, "Sign out");
    await fill(page, "Username", "firefox");
    await fill(page, "Vault password", PASSWORD);
    await page.keyboard.press("Enter");
    await see(page, subject);
    await press(page, "Manage");
    assert.equal(await firstCode(page), link);
  },
};
