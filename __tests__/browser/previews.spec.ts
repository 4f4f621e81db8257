import {
  button,
  createLink,
  download,
  expect,
  field,
  reveal,
  share,
  shownSecret,
  test,
  storedInBrowser,
} from "../support/browser";
import { MiB } from "../support/files";
import { samplePdf } from "../support/pdf";
import { MARKUP, PNG, sampleWav } from "../support/samples";

const SVG = `<svg xmlns="http://www.w3.org/2000/svg" onload="window.injected=1"/>`;
const noPreview = (page) => page.getByText("This file cannot be shown here");
const shareFiles = (files, more) =>
  share({
    files: Object.entries(files).map(([name, content]) => ({ name, content, type: "text/html" })),
    ...more,
  });

async function recordVideo(page) {
  const bytes = await page.evaluate(async () => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 64, height: 48 });
    const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: "video/webm" });
    const pieces = [];
    recorder.ondataavailable = ({ data }) => pieces.push(data);
    recorder.start(50);
    while (new Blob(pieces).size < 500) {
      canvas.getContext("2d").fillRect(pieces.length % 64, 0, 1, 48);
      await new Promise(requestAnimationFrame);
    }
    await new Promise((resolve) => ((recorder.onstop = resolve), recorder.stop()));
    return [...(await new Blob(pieces).bytes())];
  });
  return Buffer.from(bytes);
}

test("a preview goes by a file's bytes, not its name or type @core", async ({ page }) => {
  const secret = await shareFiles({
    "picture.txt": PNG,
    "sound.png": sampleWav(),
    "film.pdf": await recordVideo(page),
    "paper.mp3": samplePdf(["The rent is due"]),
    "drawing.svg": Buffer.from(SVG),
    [`${MARKUP}.png`]: Buffer.from(`\ufeff${MARKUP}`, "utf16le"),
    "program.jpg": Buffer.from([0x7f, 0x45, 0x4c, 0x46, 0, 1, 0xff]),
  });
  await reveal(page, secret.full);
  await button(page, "Preview picture.txt").click();
  await expect(page.getByRole("img", { name: "picture.txt" })).toHaveJSProperty(
    "naturalWidth",
    192,
  );
  await button(page, "Preview sound.png").click();
  await expect(page.locator("audio")).toHaveJSProperty("duration", 1);
  await button(page, "Preview film.pdf").click();
  await expect(page.locator("video")).toHaveJSProperty("videoWidth", 64);
  await button(page, "Preview paper.mp3").click();
  await expect(page.getByText("The rent is due")).toBeVisible();
  await button(page, "Preview drawing.svg").click();
  await expect(page.getByRole("region", { name: /^Preview of/ })).toHaveText(SVG);
  await page.getByRole("button", { name: /^Preview .*onerror/ }).click();
  await expect(page.getByRole("region", { name: /^Preview of/ })).toHaveText(MARKUP);
  await button(page, "Preview program.jpg").click();
  await expect(noPreview(page)).toBeVisible();
  expect(await page.evaluate(() => window.injected)).toBeUndefined();
  expect((await secret.receipt()).views).toBe(1);
});

test("view-only hides saving and printing, and blanks the page without the focus", async ({
  page,
  device,
}) => {
  await page.goto("/");
  await field(page, "Secret").fill("for your eyes");
  await page.getByText("More options").click();
  await field(page, "View-only").check();
  await expect(page.getByText("It is a deterrent, not protection")).toBeVisible();
  const reader = await device();
  await reveal(reader, await createLink(page));
  await expect(shownSecret(reader)).toHaveText("for your eyes");
  await expect(button(reader, "Download").or(reader.getByText("Share again"))).toHaveCount(0);

  const text = reader.getByText("for your eyes");
  await reader.evaluate(() => dispatchEvent(new Event("blur")));
  await expect(text).toBeHidden();
  await reader.evaluate(() => dispatchEvent(new Event("focus")));
  await expect(text).toBeVisible();
  await reader.emulateMedia({ media: "print" });
  await expect(text).toBeHidden();
});

test("a view-only file can be saved only if it cannot be shown", async ({ page }) => {
  const files = {
    "lease.pdf": samplePdf(["The rent is due"]),
    "broken.pdf": Buffer.from("%PDF-1.7 and no more"),
    "broken.png": PNG.subarray(0, 60),
    "large.bin": Buffer.alloc(50 * MiB + 1),
  };
  await reveal(page, (await shareFiles(files, { viewOnly: true })).full);
  await expect(page.getByText("Files over 50 MiB have no preview.")).toBeVisible();
  await button(page, "Preview lease.pdf").click();
  await expect(page.getByText("The rent is due")).toBeVisible();
  await expect(page.getByRole("button", { name: /^Save/ })).toHaveText(["Save large.bin"]);
  for (const name of ["broken.pdf", "broken.png"]) {
    await button(page, `Preview ${name}`).click();
    expect((await download(page, button(page, `Save ${name}`))).bytes).toEqual(files[name]);
    await expect(noPreview(page)).toBeVisible();
  }
});

test("a view-only file that fails to show survives a reload", async ({ page }) => {
  await reveal(page, (await shareFiles({ "a.png": PNG.subarray(0, 60) }, { viewOnly: true })).full);
  await button(page, "Preview a.png").click();
  await expect(noPreview(page)).toBeVisible();
  expect(await storedInBrowser(page)).toContain("claim");
});

test("a view-only file that has been shown cannot be brought back by a reload", async ({
  page,
}) => {
  await reveal(page, (await shareFiles({ "a.png": PNG }, { viewOnly: true })).full);
  await button(page, "Preview a.png").click();
  await expect(page.getByRole("img", { name: "a.png" })).toBeVisible();
  await expect.poll(() => storedInBrowser(page)).not.toContain("claim");
});
