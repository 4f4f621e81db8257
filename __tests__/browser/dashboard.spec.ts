import { FIRST_PAGE } from "@/lib/client/account/vault-mirror";
import { openSecret, peekSecret } from "@/lib/client/open";
import { parseLink } from "@/lib/crypto/link";
import { compose, dialog, goTo, PASSWORD, row, signUp } from "../support/account-pages";
import { button, clipboard, connection, expect, field, test } from "../support/browser";
import { fillVault } from "../support/fill-vault";

test("the dashboard follows its links, finds them, and revokes many at once", async ({
  page,
  traffic,
}) => {
  await signUp(page);
  const read = await compose(page, "<b>Büro</b> Wi-Fi");
  const links = [await compose(page, "Database one"), await compose(page, "Database two")];
  await compose(page, "Deploy key");
  await goTo(page, "Dashboard");
  await expect(row(page, "<b>Büro</b>")).toContainText(/Waiting1 view left, expires/);
  await button(row(page, "Büro"), "Copy link").click();
  expect(await clipboard(page)).toBe(read);

  await openSecret(connection, await parseLink(read));
  await expect(row(page, "Büro")).toContainText(/BurnedOpened \d/);

  const rows = page.getByRole("listitem");
  await field(page, "State").selectOption("Burned");
  await expect(rows).toHaveText([/Büro/]);
  await field(page, "State").selectOption("All states");
  await field(page, "Search").fill("wi-fi BURO");
  await expect(rows).toHaveText([/Büro/]);
  await field(page, "Search").fill(links[1]);
  await expect(rows).toHaveText([/Database two/]);
  await field(page, "Search").fill("database");
  await expect(rows).toHaveCount(2);
  await field(page, "Select all").check();
  await button(page, "Revoke").click();
  await button(page, "Yes, revoke").click();
  await expect(rows).toHaveText([/Revoked/, /Revoked/]);
  await field(page, "Search").clear();
  await expect(row(page, "Deploy key")).toContainText("Waiting");
  expect(traffic.join()).not.toMatch(/database|wi-fi.{1,3}buro/i);
});

test("an unopened secret gets a new expiry and new content under the same link", async ({
  page,
}) => {
  await signUp(page);
  const link = await parseLink(
    await compose(page, "Old", { prepare: () => field(page, "Password or PIN").fill("482913") }),
  );
  await goTo(page, "Dashboard");
  await button(page, "Manage").click();
  await dialog(page).getByText("QR code").click();
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();

  await button(page, "Change expiry").click();
  await field(page, "Expires").selectOption("In 30 days");
  await button(page, "Save expiry").click();
  await expect(dialog(page)).toContainText("The expiry has been changed");
  const { expiresAt } = await peekSecret(connection, link);
  expect(Math.round((Date.parse(expiresAt) - Date.now()) / 86_400_000)).toBe(30);

  await button(page, "Replace content").click();
  await field(page, "Secret").fill("corrected");
  await field(page, "Subject").fill("New");
  await field(page, "Password or PIN").fill("482913");
  await field(page, "View-only").check();
  await button(page, "Replace").click();
  await expect(dialog(page).getByRole("heading")).toHaveText("New");
  expect(await openSecret(connection, link, { password: "482913" })).toMatchObject({
    text: "corrected",
    subject: "New",
    viewOnly: true,
  });
});

test("receipts kept before signing up can be adopted, and one kept out of the account is not offered", async ({
  page,
}) => {
  await page.goto("/");
  await compose(page, "from before");
  await field(page, "Keep receipts in this browser").check();
  await signUp(page);
  await button(page, "Add to my vault").click();
  await expect(row(page, "from before")).toContainText("Waiting");
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("from before");

  await compose(page, "apart", { prepare: () => page.getByText("link to my account").click() });
  await goTo(page, "Dashboard");
  await expect(row(page, "from before")).toBeVisible();
  await expect(button(page, "Add to my vault")).toBeHidden();
  await page.getByRole("link", { name: "Receipts" }).click();
  await expect(row(page, "apart")).toContainText("Waiting");
});

test("of 10,000 entries the first page shows before any other is fetched, and search covers all", async ({
  page,
}) => {
  const { username } = await signUp(page);
  await goTo(page, "Settings");
  await fillVault(username, PASSWORD, 10_000);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/after=/, (route) => released.then(() => route.continue()));

  await goTo(page, "Dashboard");
  await expect(page.getByText(`${FIRST_PAGE} links so far`)).toBeVisible();
  await expect(page.getByRole("listitem").first()).toContainText("Entry 1Waiting");
  await field(page, "Search").fill("entry 10000");
  release();
  await expect(page.getByRole("listitem")).toHaveText([/^Entry 10000/], { timeout: 60_000 });
  await field(page, "Search").clear();
  await expect(page.getByText("10,000 links", { exact: true })).toBeVisible();
  await button(page, "Show more").click();
  await expect(page.getByRole("listitem")).toHaveCount(2 * FIRST_PAGE);
});
