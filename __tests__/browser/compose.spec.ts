import jsQR from "jsqr";
import { openSecret, peekSecret } from "@/lib/client/open";
import { parseLink } from "@/lib/crypto/link";
import {
  alert,
  button,
  clipboard,
  connection,
  copyField,
  createLink,
  expect,
  field,
  reveal,
  shownSecret,
  test,
} from "../support/browser";
import { startReplica } from "../support/stack";

const peek = async (link) => peekSecret(connection, await parseLink(link));
const read = async (link, password) => openSecret(connection, await parseLink(link), { password });

test.beforeEach(async ({ page }) => {
  await page.goto("/");
  await expect(button(page, "Create link")).toBeEnabled();
});

test("paste, Ctrl+Enter, and the link is copied, with the text exactly as pasted @core", async ({
  page,
}) => {
  const text = "\ufeff  first\r\n\tsecond 秘密\r\n";
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("Control+V");
  await expect(page.getByText("Windows line ends are kept")).toBeVisible();
  await page.keyboard.type("!");
  await page.keyboard.press("Control+Enter");
  await expect(page.getByText("Copied to your clipboard")).toBeVisible();
  expect((await read(await clipboard(page))).text).toBe(`${text}!`);
});

test("the create button is in view on a small phone and a small laptop", async ({ page }) => {
  for (const [width, height] of [
    [375, 600],
    [1280, 620],
  ]) {
    await page.setViewportSize({ width, height });
    await expect(button(page, "Create link")).toBeInViewport({ ratio: 1 });
  }
});

test("secret fields turn off spellcheck and autofill", async ({ page }) => {
  for (const label of ["Secret", "Subject", "Password or PIN"]) {
    await expect(field(page, label)).toHaveAttribute("spellcheck", "false");
    await expect(field(page, label)).toHaveAttribute("autocomplete", /^(off|new-password)$/);
  }
});

test("the result has every form of the link, and a QR code that scans", async ({ page }) => {
  await field(page, "Secret").fill("x");
  await field(page, "Views").selectOption("100");
  await field(page, "Expires").selectOption("In 1 hour");
  const link = await createLink(page);
  const [, base, id, key] = /^(.+)\/s\/(\w{26})#(v1\w{52})$/.exec(link);
  await expect(copyField(page, "Short link")).toHaveText(`${base}/s#${key}`);
  await page.getByText("Send the link and its key separately").click();
  await expect(copyField(page, "Link without key")).toHaveText(`${base}/s/${id}`);
  await expect(copyField(page, "Key")).toHaveText(key);
  await expect(copyField(page, "Receipt link")).toHaveText(
    new RegExp(`^${base}/r/${id}#m1\\w{52}$`),
  );

  const { expiresAt, viewsLeft } = await peek(link);
  expect(viewsLeft).toBe(100);
  expect(Math.round((Date.parse(expiresAt) - Date.now()) / 600_000)).toBe(6);
  await expect(page.locator("time")).toHaveAttribute("datetime", expiresAt);

  const picture = await page.getByRole("img", { name: "QR code" }).screenshot();
  const { pixels, width, height } = await page.evaluate(
    async (bytes) => {
      const bitmap = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const { width, height } = bitmap;
      const canvas = new OffscreenCanvas(width, height).getContext("2d");
      canvas.drawImage(bitmap, 0, 0);
      return { pixels: [...canvas.getImageData(0, 0, width, height).data], width, height };
    },
    [...picture],
  );
  expect(jsQR(Uint8ClampedArray.from(pixels), width, height).data).toBe(link);
});

test("an exact time is read in the named zone, and one in the past is refused", async ({
  page,
}) => {
  const now = new Date();
  const july = `${now.getFullYear() + (now.getMonth() < 6 ? 0 : 1)}-07-01`;
  await field(page, "Secret").fill("x");
  await field(page, "Views").selectOption("Unlimited");
  await field(page, "Expires").selectOption("Exact time…");
  await field(page, "Date and time").fill("2020-01-01T12:00");
  await button(page, "Create link").click();
  await expect(alert(page)).toContainText("from 1 minute to 365 days");

  await field(page, "Date and time").fill(`${july}T02:00`);
  await expect(page.getByText("Europe/Berlin (GMT+2)")).toBeVisible();
  expect(await peek(await createLink(page))).toMatchObject({
    expiresAt: `${july}T00:00:00.000Z`,
    viewsLeft: null,
  });
});

test("a password can be rated, shown and generated", async ({ page }) => {
  const password = field(page, "Password or PIN");
  await password.fill("password1");
  await expect(page.getByText("Very weak")).toBeVisible();
  await expect(password).toHaveAttribute("type", "password");
  await button(page, "Show password").click();
  await expect(password).toHaveAttribute("type", "text");
  await button(page, "Generate").click();
  await expect(password).toHaveValue(/^[a-z]+(-[a-z]+){4}$/);
  await expect(page.getByText("Strong")).toBeVisible();

  const generated = await password.inputValue();
  await field(page, "Secret").fill("x");
  const [link] = await Promise.all([createLink(page), page.waitForEvent("worker")]);
  expect((await read(link, generated)).text).toBe("x");
  await page.getByText("Show the password").click();
  await expect(copyField(page, "Password")).toHaveText(generated);
});

test("a failed create says why and keeps what was typed", async ({ page, context }) => {
  await button(page, "Create link").click();
  await expect(alert(page)).toContainText("Type or paste the secret first");

  await field(page, "Secret").fill("precious");
  await context.setOffline(true);
  await field(page, "Secret").press("Control+Enter");
  await expect(field(page, "Secret")).toBeDisabled();
  await expect(alert(page)).toContainText("could not be reached");
  await expect(field(page, "Secret")).toBeFocused();
  await context.setOffline(false);
  expect((await read(await createLink(page))).text).toBe("precious");
});

test("a refused copy is not confirmed, and leaves the link selected", async ({ page }) => {
  await page.evaluate(
    () => (navigator.clipboard.writeText = () => Promise.reject(new Error("denied"))),
  );
  await field(page, "Secret").fill("x");
  const link = await createLink(page);
  await button(page, "Copy link").click();
  await expect(alert(page)).toContainText("refused to copy");
  await expect(page.getByText("Copied")).toHaveCount(0);
  expect(await page.evaluate(() => getSelection().toString())).toBe(link);
});

test("a sender who opens their own link is warned first, and a recipient is not", async ({
  page,
  device,
}) => {
  await field(page, "Secret").fill("x");
  const link = await createLink(page);
  await page.goto(link);
  await expect(page.getByText("You created this link")).toBeVisible();

  const recipient = await device();
  await recipient.goto(link);
  await expect(button(recipient, "Reveal secret")).toBeVisible();
  await expect(recipient.getByText("You created this link")).toHaveCount(0);
  await reveal(recipient);
  await expect(shownSecret(recipient)).toHaveText("x");
});

test("links start with SEALBIN_URL", async ({ page }) => {
  const server = await startReplica({ SEALBIN_URL: "https://secrets.example.com/" });
  try {
    await page.goto(server.url);
    await field(page, "Secret").fill("x");
    expect(await createLink(page)).toMatch(/^https:\/\/secrets\.example\.com\/s\/\w/);
  } finally {
    await server.stop();
  }
});
