// Playwright keeps every request's body in the browser, which would spoil a measurement of memory,
// and drives only its own build of Firefox.
import puppeteer from "puppeteer-core";
import { ensureChromium, WINDOW_FEATURES } from "../../scripts/chromium";

export function launchChromium({ downloadPath, networkEnabled = false } = {}) {
  return puppeteer.launch({
    executablePath: ensureChromium(),
    args: [
      "--disable-quic",
      `--disable-features=${WINDOW_FEATURES}`,
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    ],
    networkEnabled,
    downloadBehavior: downloadPath && { policy: "allow", downloadPath },
  });
}

export const press = (page, label) => page.locator(`button::-p-text(${label})`).click();

export async function fill(page, label, text) {
  const element = await page.waitForSelector(
    `::-p-xpath(//*[@id=//label[.="${label}"]/@for][not(ancestor::fieldset[@disabled])])`,
  );
  await element.type(text);
}

export async function firstCode(page) {
  return (await page.waitForSelector("code", { timeout: 600_000 })).evaluate(
    (code) => code.textContent,
  );
}

export async function attach(page, file) {
  await (await page.waitForSelector("input[type=file]:enabled")).uploadFile(file);
}

export async function signUp(page, base, username, password) {
  await page.goto(`${base}/sign-up`);
  await fill(page, "Username", username);
  await fill(page, "Vault password", password);
  for (const label of ["Create account", "Continue", "Skip for now"]) await press(page, label);
  await page.waitForSelector("::-p-text(No links yet)");
}
