import { mkdirSync, truncateSync, writeFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { getReceipt } from "@/lib/client/manage";
import { openSecret } from "@/lib/client/open";
import { parseLink, parseReceiptLink } from "@/lib/crypto/link";
import {
  alert,
  button,
  connection,
  copyField,
  createLink,
  download,
  expect,
  field,
  reveal,
  share,
  shownSecret,
  test,
} from "../support/browser";
import { chunkPaths, filesOnDisk, MiB, noise, sha256 } from "../support/files";
import { findLeaks } from "../support/leaks";
import { ageClaims, dumpDatabase, secretRow, sql } from "../support/stack";

const fileRows = (page) => page.getByRole("list", { name: "Files" }).getByRole("listitem");
const oneFile = (content, more) =>
  share({ text: undefined, files: [{ name: "big.bin", content }], ...more });

async function choose(page, label, files) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, label).click(),
  ]);
  await chooser.setFiles(files);
}

/** Loses the reply to the first call for each of these chunks. */
function dropOnce(page, indexes) {
  const pending = new Set(indexes.map(String));
  return page.route("**/chunks/*", (route) =>
    pending.delete(route.request().url().split("/").at(-1))
      ? route.fetch().then(() => route.abort())
      : route.continue(),
  );
}

test("awkwardly named files make the round trip through dropped connections, in one view @core", async ({
  page,
  device,
  traffic,
}) => {
  const sent = [
    ["Résumé 秘密 שלום.pdf", "Résumé 秘密 שלום.pdf", noise(5 * MiB)],
    ["invoice\u202efdp.exe", "invoicefdp.exe", noise(10, 1)],
    ["..\\..\\CON.txt", "_CON.txt", noise(10, 2)],
    ["<b>.html", "_b_.html", Buffer.from("<script>document.title='ran-canary'</script>")],
    ["empty", "empty", Buffer.alloc(0)],
    ["EMPTY", "EMPTY (2)", noise(1, 3)],
  ];
  await page.goto("/");
  await field(page, "Secret").fill("see files");
  await choose(
    page,
    "Add files",
    sent.map(([name, , buffer]) => ({ name, buffer, mimeType: "text/html" })),
  );
  await dropOnce(page, [0, 2]);
  const link = await createLink(page);
  const stored = await dumpDatabase();

  const recipient = await device();
  await dropOnce(recipient, [1]);
  await recipient.goto(link);
  await expect(recipient.getByText("about 5.2 MiB to download")).toBeVisible();
  await reveal(recipient);
  await expect(shownSecret(recipient)).toHaveText("see files");
  await expect(fileRows(recipient).locator("bdi")).toHaveText(sent.map(([, safe]) => safe));
  for (const [, safe, bytes] of [sent[0], sent[3], sent[4]]) {
    const saved = await download(recipient, button(recipient, `Save ${safe}`));
    expect([saved.name, sha256(saved.bytes)]).toEqual([safe, sha256(bytes)]);
  }
  const zip = unzipSync((await download(recipient, button(recipient, "Save all as ZIP"))).bytes);
  expect(Object.entries(zip).map(([name, bytes]) => [name, sha256(bytes)])).toEqual(
    sent.map(([, safe, bytes]) => [safe, sha256(bytes)]),
  );

  const receipt = parseReceiptLink(await copyField(page, "Receipt link").textContent());
  expect(await getReceipt(connection, receipt)).toMatchObject({ state: "burned", views: 1 });
  expect(
    findLeaks(traffic.join() + stored, { name: sent[0][0], content: sent[3][2].toString() }),
  ).toEqual([]);

  await expect(recipient.getByText("6 files, saved")).toBeVisible();
  const { body_key } = await secretRow(receipt.id);
  await recipient.evaluate(() => dispatchEvent(new PageTransitionEvent("pagehide")));
  await expect.poll(() => filesOnDisk(body_key)).toEqual([]);
});

test("files can be dropped, pasted, picked as a folder and removed, within the limits", async ({
  page,
}, info) => {
  const transfer = (kind, names) =>
    page.evaluate(
      ([kind, names]) => {
        const data = new DataTransfer();
        for (const name of names) data.items.add(new File(["x"], name));
        dispatchEvent(
          kind === "drop"
            ? new DragEvent(kind, { dataTransfer: data })
            : new ClipboardEvent(kind, { clipboardData: data }),
        );
      },
      [kind, names],
    );
  mkdirSync(info.outputPath("certs/old"), { recursive: true });
  writeFileSync(info.outputPath("certs/old/key.pem"), "pem");
  writeFileSync(info.outputPath("huge.iso"), "");
  truncateSync(info.outputPath("huge.iso"), 512 * MiB + 1);

  await page.goto("/");
  await choose(page, "Add folder", info.outputPath("certs"));
  await transfer("drop", ["dropped.txt"]);
  await expect(fileRows(page)).toHaveCount(2);
  await transfer("paste", ["pasted.png"]);
  await expect(fileRows(page)).toHaveCount(3);
  await transfer("drop", Array(198).fill("more"));
  await expect(alert(page)).toContainText("at most 200 files");
  await choose(page, "Add files", info.outputPath("huge.iso"));
  await expect(alert(page)).toContainText("512.1 MiB, and your limit is 512 MiB");
  await button(page, "Remove huge.iso").click();

  const { files } = await openSecret(connection, await parseLink(await createLink(page)));
  expect(files.map(({ name }) => name)).toEqual(["certs/old/key.pem", "dropped.txt", "pasted.png"]);
});

test("an upload shows its pace, and cancelling keeps the form and frees the server", async ({
  page,
}) => {
  await page.goto("/");
  await choose(page, "Add files", { name: "a", mimeType: "", buffer: noise(4 * MiB) });
  await page.route("**/chunks/1", () => undefined);
  await button(page, "Create link").click();
  await expect(page.getByText("50%")).toBeVisible();
  await expect(page.getByText(/iB\/s, \d+ s left/)).toBeVisible();
  const asked = page.waitForEvent("dialog").then((question) => question.dismiss());
  await Promise.all([asked, page.getByRole("link", { name: "Ask for a secret" }).click()]);
  const [freed] = await Promise.all([
    page.waitForResponse((response) => response.request().method() === "DELETE"),
    button(page, "Cancel").click(),
  ]);
  expect(freed.status()).toBe(204);
  await page.unrouteAll({ behavior: "ignoreErrors" });
  await expect(fileRows(page)).toHaveCount(1);
  expect(await createLink(page)).toContain("/s/");
});

test("a download that is cancelled, or cut off by a reload or Back, can go on without another view", async ({
  page,
}) => {
  const content = noise(6 * MiB);
  const secret = await oneFile(content);
  await page.route("**/chunks/2", () => undefined);
  await reveal(page, secret.full);
  const [first] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Save big.bin").click(),
  ]);
  await button(page, "Cancel").click();
  expect(await first.failure()).not.toBeNull();
  const [second] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Save big.bin").click(),
  ]);
  await second.cancel();
  await expect(alert(page)).toContainText("cancelled in the browser");

  const dialogs = [];
  page.on("dialog", (dialog) => (dialogs.push(dialog.type()), dialog.accept()));
  await page.reload();
  expect(dialogs).toEqual(["beforeunload"]);
  await page.unrouteAll({ behavior: "ignoreErrors" });
  await reveal(page);
  await expect(fileRows(page)).toHaveCount(1);
  await page.evaluate(() => {
    for (const type of ["pagehide", "pageshow"])
      dispatchEvent(new PageTransitionEvent(type, { persisted: true }));
  });
  await reveal(page);
  expect(sha256((await download(page, button(page, "Save big.bin"))).bytes)).toBe(sha256(content));
});

test("the claim stays alive while the page is open, and its loss is told", async ({ page }) => {
  await page.clock.install();
  const secret = await oneFile(noise(10));
  await reveal(page, secret.full);
  await expect(fileRows(page)).toHaveCount(1);
  await ageClaims(secret.id, "100 seconds");
  await Promise.all([page.waitForResponse("**/renew"), page.clock.fastForward(31_000)]);
  const [{ renewed }] = await sql(
    "SELECT expires_at > now() + '1 minute' AS renewed FROM claims WHERE secret_id = $1",
    [secret.id],
  );
  expect(renewed).toBe(true);

  await ageClaims(secret.id, "3 minutes");
  await page.clock.fastForward(31_000);
  await expect(alert(page)).toContainText("This view has ended");
});

test("a damaged chunk fails the download", async ({ page }) => {
  const secret = await oneFile(noise(5 * MiB));
  truncateSync((await chunkPaths(secret.id))[2], 1000);
  const downloads = [];
  page.on("download", (started) => downloads.push(started));
  await reveal(page, secret.full);
  await button(page, "Save big.bin").click();
  await expect(alert(page)).toContainText("missing or damaged");
  for (const started of downloads) expect(await started.failure()).not.toBeNull();
  await expect(page.getByRole("heading", { level: 2 })).toHaveText("1 file");
});

test("without a service worker the memory limit is told first, and small files still save", async ({
  page,
}) => {
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  const [small, large] = [await oneFile(noise(3 * MiB)), await oneFile(noise(1))];
  await sql("UPDATE secrets SET body_size = $2 WHERE id = $1", [large.id, 1024 * MiB]);
  await page.goto(large.full);
  await expect(page.getByText(/at most 256 MiB at once. Before you reveal it/)).toBeVisible();
  await reveal(page, small.full);
  expect(sha256((await download(page, button(page, "Save big.bin"))).bytes)).toBe(
    sha256(noise(3 * MiB)),
  );
});

test("text too long for the envelope is shared like any other", async ({ page, device }) => {
  const text = `${"x".repeat(1023)} `.repeat(1100);
  await page.goto("/");
  await field(page, "Secret").fill(text);
  const recipient = await device();
  await reveal(recipient, await createLink(page));
  expect((await shownSecret(recipient).textContent()) === text).toBe(true);
  await expect(fileRows(recipient)).toHaveCount(0);
});
