import { newName } from "./accounts";
import { button, copyField, createLink, expect, field, heading } from "./browser";

export const PASSWORD = "plinth-walrus-quasar-tundra";

export const goTo = (page, name) => page.getByRole("banner").getByRole("link", { name }).click();
export const dialog = (page) => page.getByRole("dialog");
export const row = (page, text) => page.getByRole("listitem").filter({ hasText: text });
export const expectUnlocked = (page) => expect(button(page, "Lock")).toBeVisible();
export const expectLocked = (page) => expect(page.getByText("Your vault is locked")).toBeVisible();

/** Leaves the page on the dashboard, unlocked. */
export async function signUp(page, { passkey = false } = {}) {
  const username = newName();
  await page.goto("/sign-up");
  await field(page, "Username").fill(username);
  await field(page, "Vault password").fill(PASSWORD);
  await button(page, "Create account").click();
  const code = await copyField(page, "Recovery code").textContent();
  await button(page, "Continue").click();
  await button(page, passkey ? "Add a passkey" : "Skip for now").click();
  await expectUnlocked(page);
  return { username, code };
}

export async function signIn(page, username, password = PASSWORD) {
  await page.goto("/sign-in");
  await field(page, "Username").fill(username);
  await field(page, "Vault password").fill(password);
  await button(page, "Sign in").click();
}

export async function confirm(scope, submitLabel, password = PASSWORD) {
  await field(scope, "Vault password").fill(password);
  await button(scope, submitLabel).click();
}

/** Makes a link without reloading, so the vault stays as it is. */
export async function compose(page, subject, { text = `text of ${subject}`, prepare } = {}) {
  await goTo(page, "Sealbin");
  await expect(heading(page)).toHaveText("Share a secret");
  await field(page, "Secret").fill(text);
  await page.getByText("More options").click();
  await field(page, "Subject").fill(subject);
  await prepare?.();
  return createLink(page);
}

export async function linkInVault(page, subject) {
  await button(row(page, subject), "Manage").click();
  const link = await copyField(dialog(page), "Link").textContent();
  await button(dialog(page), "Close").click();
  return link;
}

/** A virtual platform authenticator. It answers autofill unprompted, so that is off unless asked for. */
export async function addAuthenticator(page, { hasPrf, autofill = false }) {
  if (!autofill) {
    await page.addInitScript(
      () => (PublicKeyCredential.isConditionalMediationAvailable = async () => false),
    );
  }
  const cdp = await page.context().newCDPSession(page);
  await cdp.send("WebAuthn.enable");
  await cdp.send("WebAuthn.addVirtualAuthenticator", {
    options: {
      protocol: "ctap2",
      ctap2Version: "ctap2_1",
      transport: "internal",
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
      hasPrf,
    },
  });
}

/** A virtual passkey's PRF key cannot be exported, so the device around it is wiped instead. */
export async function wipeDevice(page) {
  const { origin } = new URL(page.url());
  await page.goto("/robots.txt");
  const cdp = await page.context().newCDPSession(page);
  await cdp.send("Storage.clearDataForOrigin", { origin, storageTypes: "all" });
  await page.context().clearCookies();
}
