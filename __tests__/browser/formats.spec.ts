import { openSecret } from "@/lib/client";
import {
  button,
  clipboard,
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
import { findLeaks } from "../support/leaks";
import { DOTENV, MARKDOWN, MARKUP, PYTHON } from "../support/samples";

const fellBack = (page) => page.getByText("it is shown as plain text");

async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await field(page, "Secret").press("Control+v");
}

async function expectExact(page, text) {
  await button(page, "Copy secret").click();
  expect((await clipboard(page)) === text).toBe(true);
  expect(String((await download(page, button(page, "Download"))).bytes) === text).toBe(true);
}

test("Markdown is written with a toolbar, previewed, and read with its exact text at hand @core", async ({
  page,
  device,
  traffic,
}) => {
  await page.goto("/");
  await field(page, "Format").selectOption("markdown");
  await field(page, "Secret").fill("urgent");
  await field(page, "Secret").selectText();
  await button(page, "Bold").click();
  await button(page, "Task list").click();
  await expect(field(page, "Secret")).toHaveValue("- [ ] **urgent**");
  await page.keyboard.press("Control+z");
  await expect(field(page, "Secret")).toHaveValue("**urgent**");

  await field(page, "Secret").fill(MARKDOWN);
  await button(page, "Preview").click();
  await expect(page.getByRole("cell", { name: "db.internal" })).toBeVisible();
  await expect(field(page, "Secret")).toBeHidden();

  const reader = await device();
  await reveal(reader, await createLink(page));
  await expect(reader.getByRole("heading", { name: "Release notes", level: 3 })).toBeVisible();
  await expect(reader.getByRole("checkbox", { name: "Rotate the key" })).toBeChecked();
  await expect(reader.getByRole("checkbox", { name: "Tell the team" })).not.toBeChecked();
  await expect(reader.locator(".tok-keyword")).toHaveText("const");
  await expectExact(reader, MARKDOWN);
  await button(reader, "Raw").click();
  expect(await shownSecret(reader).textContent()).toBe(MARKDOWN);
  expect(findLeaks(traffic.join(), { text: "db.internal" })).toEqual([]);
});

test("Markdown runs nothing and fetches nothing, and markup stays text", async ({
  page,
  traffic,
}) => {
  const text = [
    MARKUP,
    "<script>window.injected=1</script>",
    "[run](javascript:window.injected=1) [data](data:text/html,x) [ours](/api/canary-path)",
    "![pixel](https://tracker.example/p.png) ![local](/canary-path.png)",
  ].join("\n\n");
  await reveal(page, (await share({ text, subject: MARKUP, format: "markdown" })).full);
  const link = shownSecret(page).getByRole("link");
  await expect(link).toHaveText("pixel (https://tracker.example/p.png)");
  await expect(link).toHaveAttribute("rel", /noopener noreferrer/);
  await expect(shownSecret(page)).toContainText(MARKUP);
  await expect(page.getByRole("heading", { level: 2 })).toHaveText(MARKUP);
  await expect(page.locator("[data-revealed]").locator("img, b, script")).toHaveCount(0);
  expect(await page.evaluate(() => window.injected)).toBeUndefined();
  expect(traffic.join()).not.toContain("canary-path");
});

test("code is edited in CodeMirror and read with colours, line numbers and wrap, its line ends kept", async ({
  page,
  device,
}) => {
  const text = `${PYTHON}${"long_line = 1; ".repeat(20)}\n`.replaceAll("\n", "\r\n");
  await page.goto("/");
  await field(page, "Format").selectOption("code");
  await field(page, "Language").selectOption("Python");
  await paste(page, text);
  await expect(page.locator(".tok-keyword").first()).toHaveText("def");
  await expect(page.locator(".cm-lineNumbers")).toContainText("1234");
  await page.keyboard.type("#");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["dropped"], "note.txt"));
    return transfer;
  });
  await field(page, "Secret").dispatchEvent("drop", { dataTransfer });
  await expect(button(page, "Remove note.txt")).toBeVisible();
  await page.keyboard.press("Control+Enter");

  const reader = await device();
  await reveal(reader, await copyField(page, "Link").textContent());
  await expect(reader.locator(".tok-comment").first()).toHaveText(
    "# The token is rotated on Mondays",
  );
  await expect(reader.locator(".numbered > span")).toHaveCount(5);
  const scrollsSideways = () =>
    shownSecret(reader).evaluate((box) => box.scrollWidth > box.clientWidth);
  expect(await scrollsSideways()).toBe(false);
  await button(reader, "Wrap").click();
  expect(await scrollsSideways()).toBe(true);
  await expectExact(reader, `${text}#`);
});

test("KEY=value lines become masked rows, each with its own copy button", async ({
  page,
  device,
}) => {
  await page.goto("/");
  await paste(page, DOTENV);
  await field(page, "Show as masked rows").check();
  const reader = await device();
  await reveal(reader, await createLink(page));
  await button(reader, "Copy DB_PASSWORD").click();
  expect(await clipboard(reader)).toBe("pass word#1");
  await expect(shownSecret(reader)).not.toContainText(/sk_live|pass word/);
  await button(reader, "Show API_KEY").click();
  await expect(shownSecret(reader)).toContainText("sk_live_4eC39Hq");
  await expectExact(reader, DOTENV);
});

test("a recipient can hide any text, and mask lines that were sent plain", async ({ page }) => {
  const text = `${DOTENV}API_KEY=second`;
  await reveal(page, (await share({ text })).full);
  await expect(shownSecret(page)).toContainText("sk_live");
  await button(page, "Hide text").click();
  expect(await page.content()).not.toContain("sk_live");
  await expectExact(page, text);
  await button(page, "Show text").click();
  await button(page, "Masked rows").click();
  await expect(button(page, "Copy API_KEY")).toHaveCount(2);
  await expect(page.getByText("Comments are left out")).toBeVisible();
});

for (const [name, content] of Object.entries({
  "a huge paste of mixed writing directions": { format: "markdown", text: "م a ".repeat(180_000) },
  "a deeply nested paste": { format: "markdown", text: `${"> ".repeat(5000)}deep` },
  "an unknown language": { format: "code", language: "<klingon>", text: PYTHON },
})) {
  test(`${name} falls back to plain text`, async ({ page }) => {
    await reveal(page, (await share(content)).full);
    await expect(fellBack(page)).toBeVisible();
    expect((await shownSecret(page).textContent()) === content.text).toBe(true);
    await expectExact(page, content.text);
  });
}

for (const [name, blocked] of [
  ["renderer", "**/_next/static/**"],
  ["worker", "**/turbopack-worker*"],
]) {
  test(`a ${name} that cannot be downloaded loses nothing`, async ({ page, context }) => {
    await page.goto((await share({ text: MARKDOWN, format: "markdown" })).full);
    await expect(button(page, "Reveal secret")).toBeVisible();
    await context.route(blocked, (route) => route.abort());
    await reveal(page);
    await expect(fellBack(page)).toBeVisible();
    expect(await shownSecret(page).textContent()).toBe(MARKDOWN);
  });
}

for (const [fault, construct] of [
  ["never answers", "return { postMessage() {}, terminate() {} }"],
  ["crashes its component", "throw new Error()"],
]) {
  test(`a worker that ${fault} loses nothing`, async ({ page }) => {
    await page.clock.install();
    await page.addInitScript(`Worker = function () { window.hasStarted = true; ${construct} }`);
    await reveal(page, (await share({ text: MARKDOWN, format: "markdown" })).full);
    await expect.poll(() => page.evaluate("window.hasStarted")).toBe(true);
    await page.clock.fastForward(15_000);
    await expect(fellBack(page)).toBeVisible({ timeout: 10_000 });
    expect(await shownSecret(page).textContent()).toBe(MARKDOWN);
  });
}

test("rows that cannot be shown stay covered until the reader asks for the raw text", async ({
  page,
}) => {
  const text = "API_KEY=sk_live_1\nnot a setting";
  await reveal(page, (await share({ text, format: "code", language: "dotenv" })).full);
  await expect(page.getByText("could not be shown as rows")).toBeVisible();
  await expect(shownSecret(page)).not.toContainText("sk_live");
  await button(page, "Raw").click();
  expect(await shownSecret(page).textContent()).toBe(text);
});

test("an editor that cannot be downloaded leaves the plain one, with the text", async ({
  page,
}) => {
  await page.goto("/");
  await field(page, "Secret").fill(PYTHON);
  await expect(field(page, "Format")).toBeEnabled();
  await page.route("**/_next/static/**", (route) => route.abort());
  await field(page, "Format").selectOption("code");
  await expect(page.getByText("The editor could not be loaded")).toBeVisible();
  expect(await openSecret(await createLink(page))).toMatchObject({ text: PYTHON, format: "code" });
});

test("a paste too long to edit is sent whole, around what was typed", async ({ page }) => {
  const text = "م a\r\n".repeat(40_000);
  await page.goto("/");
  await expect(field(page, "Format")).toBeEnabled();
  await field(page, "Secret").fill("[]");
  await page.keyboard.press("ArrowLeft");
  await paste(page, text);
  await expect(page.getByText("200,002 characters: too long to edit here")).toBeVisible();
  expect((await openSecret(await createLink(page))).text === `[${text}]`).toBe(true);
});
