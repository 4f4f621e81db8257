import { readFileSync } from "node:fs";
import { directionOf, LANGUAGES } from "@/components/language/languages";
import {
  alert,
  button,
  copyField,
  expect,
  field,
  heading,
  share,
  shownSecret,
  test,
} from "../support/browser";
import { stack } from "../support/stack";

const messagesOf = (language) => JSON.parse(readFileSync(`messages/${language}.json`, "utf8"));

test("each language is served by the browser's preference, and its composer fits 320 px", async ({
  device,
}) => {
  for (const language of Object.keys(LANGUAGES)) {
    const { compose } = messagesOf(language);
    const page = await device({ locale: language, viewport: { width: 320, height: 640 } });
    await page.goto("/");
    await expect(page.locator("html")).toHaveAttribute("lang", language);
    await expect(page.locator("html")).toHaveAttribute("dir", directionOf(language));
    await expect(button(page, compose.create)).toBeEnabled();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), language).toBe(320);
    await page.close();
  }
});

test("the switch keeps what was typed and is remembered, and a link carries no language @core", async ({
  page,
  device,
  baseURL,
}) => {
  const [german, arabic] = [messagesOf("de"), messagesOf("ar")];
  await page.goto("/");
  await field(page, "Secret").fill("hunter2");
  await field(page, "Views").selectOption("3");
  await field(page, "Page language").selectOption("Deutsch");
  await expect(field(page, german.common.secret)).toHaveValue("hunter2");
  await button(page, german.compose.create).click();
  const link = await copyField(page, german.common.link).textContent();
  expect(link.replace(baseURL, "")).toMatch(/^\/s\/[a-z2-7]{26}#v1[a-z2-7]{52}$/);
  await page.reload();
  await expect(heading(page)).toHaveText(german.common.shareSecret);

  const reader = await device({ locale: "ar-EG" });
  await reader.goto(link);
  await expect(reader.locator("time")).toHaveText(/[٠-٩]{4}/);
  const logo = await reader.getByRole("banner").getByRole("link").boundingBox();
  expect(logo.x).toBeGreaterThan(reader.viewportSize().width / 2);
  await field(reader, arabic.site.footer.language).selectOption("English");
  await button(reader, "Reveal secret").click();
  await expect(shownSecret(reader)).toHaveText("hunter2");
  await expect(field(reader, "Page language")).toBeHidden();
});

test("the server's refusals are told in the reader's language, with their numbers", async ({
  device,
}) => {
  const { common, reveal } = messagesOf("ja");
  const page = await device({ locale: "ja-JP" });
  await page.goto((await share({ password: "123456" })).full);
  await field(page, common.passwordOrPin).fill("654321");
  await button(page, reveal.sealed.reveal).click();
  await expect(alert(page)).toHaveText(/^[^a-z]*9[^a-z]*$/i);
});

test("How it works shows what the server sees, without any script", async ({ device }) => {
  const page = await device({ javaScriptEnabled: false });
  await page.goto(stack.primary);
  await page.getByRole("link", { name: "How it works" }).click();
  await expect(page.getByRole("figure", { name: /The key goes around it/ })).toBeVisible();
  await expect(page.getByRole("heading", { level: 2 })).toContainText([
    "What the server sees",
    "What it does not see",
  ]);
});
