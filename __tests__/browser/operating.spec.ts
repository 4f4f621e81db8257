import { OAuth2Server } from "oauth2-mock-server";
import { parseLink } from "@/lib/crypto/link";
import {
  compose,
  confirm,
  dialog,
  expectLocked,
  goTo,
  linkInVault,
  PASSWORD,
  signIn,
  signUp,
} from "../support/account-pages";
import { draftUser, newName } from "../support/accounts";
import {
  alert,
  button,
  copyField,
  createLink,
  expect,
  field,
  heading,
  reveal,
  share,
  shownSecret,
  test,
} from "../support/browser";
import { startInstance } from "../support/instance";
import { findLeaks } from "../support/leaks";
import { freePort } from "../support/servers";
import { secretRow, sql, startReplica } from "../support/stack";

async function composeWith(page, choose) {
  await page.goto("/");
  await field(page, "Secret").fill("x");
  await page.getByText("More options").click();
  await choose();
  return createLink(page);
}

test("rules set in the composer are explained to the reader", async ({ page }) => {
  await page.goto(
    await composeWith(page, () =>
      field(page, "Only from addresses").fill("192.0.2.0/24, 2001:db8::1"),
    ),
  );
  await expect(heading(page)).toHaveText("This secret cannot be opened from here");

  const soon = new Date(Date.now() + 5 * 3_600_000).toISOString().slice(0, 16);
  await page.goto(await composeWith(page, () => field(page, "Not readable before").fill(soon)));
  await expect(page.getByText(/Come back after \d/)).toBeVisible();

  await page.goto(
    await composeWith(page, () => field(page, "The recipient may destroy it").check()),
  );
  await button(page, "Destroy it").click();
  await button(page, "Yes, destroy it").click();
  await expect(heading(page)).toHaveText("This secret was revoked");

  const { id } = await parseLink(
    await composeWith(page, () => field(page, "Leave no trace").check()),
  );
  await expect(copyField(page, "Receipt link")).toHaveCount(0);
  expect((await secretRow(id)).no_trace).toBe(true);
});

test("the composer offers only what the policy allows, under the operator's name, and does the work unseen", async ({
  page,
}) => {
  const server = await startReplica({
    SEALBIN_MAX_EXPIRY: "2h",
    SEALBIN_REQUIRE_PASSWORD: "on",
    SEALBIN_MAX_ANONYMOUS_SIZE: "0",
    SEALBIN_PROOF_OF_WORK: "14",
    SEALBIN_SIGN_UP: "closed",
    SEALBIN_NAME: "<Acme> Secrets",
    SEALBIN_LOGO: "docs/composer.png",
    SEALBIN_IMPRINT: "Acme <b>Ltd</b>",
    SEALBIN_PRIVACY: "LICENSE",
  });
  try {
    await page.goto(server.url);
    await expect(page).toHaveTitle("<Acme> Secrets: share a secret");
    await expect(page.getByRole("banner").locator("img")).toHaveJSProperty("naturalWidth", 1350);
    await expect(field(page, "Expires").locator("option")).toHaveText([
      "In 5 minutes",
      "In 1 hour",
      "In 2 hours",
      "Exact time…",
    ]);
    await expect(button(page, "Add files")).toHaveCount(0);
    await expect(field(page, "Only from countries")).toHaveCount(0);
    await expect(field(page, "Password or PIN")).toHaveAttribute("required");
    await field(page, "Secret").fill("x");
    await field(page, "Password or PIN").fill("482913");
    expect(await createLink(page)).toContain("/s/");

    for (const [name, text] of [
      ["Imprint", "Acme <b>Ltd</b>"],
      ["Privacy", "MIT License"],
    ]) {
      await page.getByRole("link", { name }).click();
      await expect(page.getByRole("main")).toContainText(text);
    }
    await page.goto(`${server.url}/sign-up`);
    await expect(heading(page)).toHaveText("Sign-up is closed");
  } finally {
    await server.stop();
  }
});

test("a recipient's report sends no key, and an admin takes the secret down and invites someone", async ({
  page,
  device,
  traffic,
}) => {
  const secret = await share({ maxViews: 2 });
  const recipient = await device();
  await reveal(recipient, secret.full);
  await expect(shownSecret(recipient)).toBeVisible();
  await button(recipient, "Report abuse").click();
  await button(recipient, "Send report").click();
  await expect(dialog(recipient)).toContainText("Thank you");

  const { username } = await signUp(page);
  await page.goto("/admin");
  await expect(alert(page)).toContainText("for the instance's admins");
  await sql("UPDATE accounts SET is_admin = true WHERE username = $1", [username]);
  await page.reload();
  await expect(page.getByRole("group", { name: secret.id })).toContainText("Phishing or a scam");
  await expect(page.getByRole("img", { name: /Secrets created/ })).toBeVisible();
  await field(page, "Id or link").fill(secret.short);
  await button(page, "Erase it").click();
  await expect(page.getByText(`${username} took down ${secret.id}`)).toBeVisible();
  expect((await secret.receipt()).state).toBe("revoked");
  expect(findLeaks(traffic.join(), { key: secret.linkKey })).toEqual([]);

  await button(page, "Invite").click();
  await recipient.goto(await copyField(page, "Invitation link").textContent());
  await expect(field(recipient, "Invitation")).toHaveValue(/^\w{32}$/);
  await field(recipient, "Username").fill(newName());
  await confirm(recipient, "Create account");
  await expect(button(recipient, "Continue")).toBeVisible();
});

test("on a company's instance, the provider signs in and the vault password unlocks", async ({
  device,
}) => {
  const provider = new OAuth2Server();
  await provider.issuer.keys.generate("RS256");
  await provider.start(0, "127.0.0.1");
  provider.issuer.url = `http://127.0.0.1:${provider.address().port}`;
  const PORT = await freePort();
  const baseURL = `http://localhost:${PORT}`;
  const instance = await startInstance({
    PORT,
    SEALBIN_URL: baseURL,
    SEALBIN_ANONYMOUS: "off",
    SEALBIN_SIGN_UP: "oidc",
    SEALBIN_OIDC_ISSUER: provider.issuer.url,
    SEALBIN_OIDC_CLIENT_ID: "sealbin",
    SEALBIN_OIDC_CLIENT_SECRET: "secret",
    SEALBIN_OIDC_NAME: "Acme",
  });
  try {
    const [first, second] = [await device({ baseURL }), await device({ baseURL })];
    await first.goto("/");
    await first.getByRole("link", { name: "Continue to sign-in" }).click();
    await button(first, "Continue with Acme").click();
    await expect(first.getByText("You will sign in through Acme")).toBeVisible();
    await field(first, "Username").fill("ada");
    await confirm(first, "Create account");
    await button(first, "Continue").click();
    await button(first, "Skip for now").click();
    const link = await compose(first, "company secret");

    await signIn(second, "ada", PASSWORD);
    await expect(alert(second)).toContainText("signs in through Acme");
    await button(second, "Continue with Acme").click();
    await expectLocked(second);
    await confirm(second, "Unlock");
    expect(await linkInVault(second, "company secret")).toBe(link);

    const another = await second.request.post("/api/v1/accounts", {
      data: { ...draftUser().body, viaOidc: true },
      headers: { Origin: baseURL },
    });
    expect((await another.json()).detail).toContain("You already have an account");

    await second.request.get("/api/auth/callback/oidc?callbackUrl=x");
    expect((await second.request.get("/api/v1/account")).status()).toBe(200);

    await goTo(second, "Settings");
    await instance.admin("suspend", "ada");
    await second.goto("/sign-in");
    await button(second, "Continue with Acme").click();
    await expect(alert(second)).toContainText("did not work");
  } finally {
    await Promise.all([instance.stop(), provider.stop()]);
  }
});
