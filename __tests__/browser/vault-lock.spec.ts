import { parseLink } from "@/lib/crypto/link";
import {
  compose,
  confirm,
  dialog,
  expectLocked,
  expectUnlocked,
  goTo,
  linkInVault,
  row,
  signUp,
} from "../support/account-pages";
import { alert, button, expect, field, test } from "../support/browser";
import { until } from "../support/servers";
import { sql } from "../support/stack";

const idOf = async (link) => (await parseLink(link)).id;
const sealedForm = async (id) =>
  (await sql("SELECT sealed FROM vault_entries WHERE secret_id = $1", [id]))[0].sealed[0];

test("tabs unlock, lock and sign out together", async ({ page, context }) => {
  await signUp(page);
  await compose(page, "shared subject");
  await goTo(page, "Dashboard");
  const second = await context.newPage();
  await second.goto("/dashboard");
  await expect(row(second, "shared subject")).toBeVisible();

  await button(second, "Lock").click();
  await expectLocked(page);
  await expect(page.getByRole("main")).not.toContainText("shared subject");
  await confirm(page, "Unlock");
  await expectUnlocked(second);
  await button(page, "Sign out").click();
  await expect(second).toHaveURL("/sign-in");
  expect(await second.evaluate(() => Object.keys(localStorage).join())).not.toContain("pin");
});

test("idle time and a reload lock the vault, unless this device was told to stay unlocked", async ({
  page,
}) => {
  await page.clock.install();
  await signUp(page);
  await page.clock.fastForward("14:00");
  await page.keyboard.press("Shift");
  await page.clock.fastForward("14:00");
  await expectUnlocked(page);
  await page.clock.fastForward("02:00");
  await expectLocked(page);
  await confirm(page, "Unlock");
  await expectUnlocked(page);
  await page.reload();

  await field(page, "Stay unlocked on this device").check();
  await confirm(page, "Unlock");
  await expect(page.getByText("No links yet")).toBeVisible();
  await expectUnlocked(page);
  await page.reload();
  await expectUnlocked(page);
  await page.clock.fastForward("30:00");
  await button(page, "Lock").click();
  await expectLocked(page);
  await page.reload();
  await expectLocked(page);
});

test("a link made while locked is rewrapped at the next unlock; locked, it can still be revoked", async ({
  page,
}) => {
  await signUp(page);
  await button(page, "Lock").click();
  const link = await compose(page, "made while locked");
  const doomed = await idOf(await compose(page, "doomed"));
  await compose(page, "unlinked", {
    prepare: () => field(page, "Don't link to my account").check(),
  });
  expect(await sealedForm(await idOf(link))).toBe(2);

  await goTo(page, "Dashboard");
  await expect(page.getByRole("listitem")).toHaveText([/^Link \w+Waiting/, /^Link \w+Waiting/]);
  await button(row(page, doomed.slice(0, 6)), "Manage").click();
  await button(dialog(page), "Revoke").click();
  await button(dialog(page), "Yes, revoke").click();
  await expect(dialog(page)).toContainText("Revoked");
  await page.keyboard.press("Escape");

  await confirm(page, "Unlock");
  expect(await linkInVault(page, "made while locked")).toBe(link);
  await until(async () => (await sealedForm(doomed)) === 1);
});

test("entries swapped in the database are detected", async ({ page }) => {
  await signUp(page);
  const ids = [await idOf(await compose(page, "first")), await idOf(await compose(page, "second"))];
  await compose(page, "untouched");
  await sql(
    `UPDATE vault_entries mine SET sealed = other.sealed FROM vault_entries other
     WHERE mine.secret_id = ANY ($1) AND other.secret_id = ANY ($1) AND other.secret_id <> mine.secret_id`,
    [ids],
  );
  await goTo(page, "Dashboard");
  await expect(alert(page)).toContainText("2 entries in your vault failed verification");
  await expect(page.getByRole("listitem")).toHaveText([/^untouched/, /Tampered/, /Tampered/]);
  await expect(button(page, "Copy link")).toHaveCount(1);
});

test("a public key swapped in the database is refused, reported and restored", async ({
  page,
  device,
  traffic,
}) => {
  const [{ username }, attacker] = await Promise.all([signUp(page), device().then(signUp)]);
  await sql(
    "UPDATE accounts SET inbox_key = (SELECT inbox_key FROM accounts WHERE username = $2) WHERE username = $1",
    [username, attacker.username],
  );
  await page.goto("/");
  await field(page, "Secret").fill("x");
  await button(page, "Create link").click();
  await expect(alert(page)).toContainText("not your vault's");
  expect(traffic.join()).not.toContain("/v1/secrets");

  await goTo(page, "Dashboard");
  await confirm(page, "Unlock");
  await button(page, "Restore my key").click();
  await confirm(dialog(page), "Restore");
  await expect(alert(page)).toHaveCount(0);
  await button(page, "Lock").click();
  expect(await compose(page, "works again")).toContain("/s/");
});

test("a stalled tab's late offer of the keys does not undo a lock", async ({ page, context }) => {
  await signUp(page);
  await page.evaluate(() => {
    const post = BroadcastChannel.prototype.postMessage;
    BroadcastChannel.prototype.postMessage = function (message) {
      if (message.offered) window.sendLate = () => post.call(this, message);
      else post.call(this, message);
    };
  });
  const second = await context.newPage();
  await second.goto("/dashboard");
  await confirm(second, "Unlock");
  await button(second, "Lock").click();
  await expectLocked(page);
  await page.evaluate(() => window.sendLate());
  await second.waitForTimeout(500);
  await expectLocked(second);
});

test("a page served without the cookie signs nobody out", async ({ page, context }) => {
  await signUp(page);
  const second = await context.newPage();
  await second.route("/", async (route) => {
    const response = await fetch(route.request().url());
    await route.fulfill({ contentType: "text/html", body: await response.text() });
  });
  await second.goto("/");
  await expect(button(second, "Sign out")).toBeVisible();
  await expectUnlocked(page);
});
