import { openSecret, peekSecret } from "@/lib/client/open";
import {
  button,
  connection,
  createLink,
  expect,
  field,
  heading,
  share,
  storedInBrowser,
  test,
} from "../support/browser";

const fact = (page, name) => page.locator(`dt:text-is("${name}") + dd`);

test("a receipt follows its secret by itself, and revokes it", async ({ page }) => {
  const secret = await share({ password: "482913", maxViews: 3 });
  await page.goto(secret.receiptLink);
  await expect(page.getByText("Waiting")).toBeVisible();

  await openSecret(connection, secret, { password: "wrong" }).catch(() => undefined);
  await openSecret(connection, secret, { password: "482913" });
  await expect(fact(page, "Views left")).toHaveText("2");
  await expect(fact(page, "Failed password tries")).toHaveText("1");
  await expect(fact(page, "Times opened").locator("time")).toHaveAttribute(
    "datetime",
    (await secret.receipt()).openedAt[0],
  );

  await button(page, "Revoke").click();
  await button(page, "Yes, revoke").click();
  await expect(page.getByText("Revoked")).toBeVisible();
  await expect(peekSecret(connection, secret)).rejects.toMatchObject({ code: "revoked" });
});

test("a damaged receipt link is repaired or explained", async ({ page }) => {
  const { receiptLink } = await share();
  await page.goto(receiptLink.replace("#", "%23"));
  await expect(page.getByText("its token reached the server")).toBeVisible();
  expect(page.url()).toBe(receiptLink);
  await page.goto(receiptLink.slice(0, -5));
  await expect(heading(page)).toHaveText("This receipt link is incomplete");
  await page.goto(receiptLink.replace(/m1\w+$/, `m1${"a".repeat(52)}`));
  await expect(heading(page)).toHaveText("This receipt was not found");
});

test("receipts stay in the browser only when asked to, and without the link's key", async ({
  page,
}) => {
  async function create(subject) {
    await page.goto("/");
    await field(page, "Secret").fill("x");
    await page.getByText("More options").click();
    await field(page, "Subject").fill(subject);
    return createLink(page);
  }
  await create("not kept");
  const link = await create("first");
  await field(page, "Keep receipts in this browser").check();
  await create("second");
  expect(await storedInBrowser(page)).not.toContain(link.split("#v1")[1]);

  await page.getByRole("link", { name: "Receipts" }).click();
  await expect(page.getByRole("listitem")).toHaveText([/^second.*Waiting/, /^first.*Waiting/]);
  await page.getByRole("link", { name: "first" }).click();
  await expect(button(page, "Revoke")).toBeVisible();

  await page.goBack();
  await button(page, "Forget all").click();
  await button(page, "Yes, forget all").click();
  await expect(heading(page)).toHaveText("No receipts in this browser");
  expect(await storedInBrowser(page)).not.toContain("second");
});
