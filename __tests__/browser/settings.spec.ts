import { peekSecret } from "@/lib/client/open";
import { parseLink } from "@/lib/crypto/link";
import {
  addAuthenticator,
  compose,
  confirm,
  dialog,
  expectUnlocked,
  goTo,
  linkInVault,
  signIn,
  signUp,
} from "../support/account-pages";
import {
  alert,
  button,
  connection,
  copyField,
  download,
  expect,
  field,
  test,
} from "../support/browser";

const group = (page, name) => page.getByRole("group", { name, exact: true });

test("a passkey is added, named, required and removed", async ({ page, device }) => {
  await addAuthenticator(page, { hasPrf: true });
  const { username } = await signUp(page);
  await goTo(page, "Settings");
  await button(page, "Add a passkey").click();
  await field(page, "Name").fill("Laptop");
  await confirm(dialog(page), "Add", "not my password");
  await expect(alert(page)).toContainText("not your vault password");
  await confirm(dialog(page), "Add");
  await expect(group(page, "Laptop")).toContainText("Signs in and unlocks");

  await button(page, "Rename").click();
  await field(page, "Name").fill("<i>Desk</i>");
  await button(page, "Save").click();
  await expect(group(page, "<i>Desk</i>")).toBeVisible();

  await button(page, "Require a passkey").click();
  await button(page, "Use a passkey instead").click();
  await expect(button(page, "Allow the password")).toBeVisible();
  const other = await device();
  await signIn(other, username);
  await expect(alert(other)).toContainText("requires a passkey");

  await button(page, "Allow the password").click();
  await confirm(dialog(page), "Confirm");
  await button(page, "Remove").click();
  await confirm(dialog(page), "Remove passkey");
  await expect(group(page, "<i>Desk</i>")).toHaveCount(0);
});

test("revoking a device and changing the password each sign the other device out", async ({
  page,
  device,
}) => {
  const { username } = await signUp(page);
  const link = await compose(page, "kept");
  const other = await device();
  await signIn(other, username);
  await expectUnlocked(other);

  await goTo(page, "Settings");
  await expect(page.getByRole("group", { name: /on Linux|on macOS/ })).toHaveCount(2);
  await button(page, "Revoke").click();
  await expect(other).toHaveURL("/sign-in");
  await signIn(other, username);
  await expectUnlocked(other);

  await button(page, "Change password").click();
  await field(page, "New password").fill("gravel-octave-mitten-saffron");
  await confirm(dialog(page), "Change");
  await expect(other).toHaveURL("/sign-in");
  await signIn(other, username, "gravel-octave-mitten-saffron");
  expect(await linkInVault(other, "kept")).toBe(link);
});

test("a new recovery code takes the old one's place", async ({ page }) => {
  const { code } = await signUp(page);
  await goTo(page, "Settings");
  await button(page, "New recovery code").click();
  await confirm(dialog(page), "Show new code");
  const newCode = await copyField(page, "Recovery code").textContent();
  await button(page, "Replace the old code").click();
  await expect(dialog(page)).toHaveCount(0);

  await page.goto("/recover");
  await field(page, "New vault password").fill("gravel-octave-mitten-saffron");
  await field(page, "Recovery code").fill(code);
  await button(page, "Recover account").click();
  await expect(alert(page)).toContainText("No account has this recovery code");
  await field(page, "Recovery code").fill(newCode);
  await button(page, "Recover account").click();
  await expect(button(page, "Continue")).toBeVisible();
});

test("an export opens in another account, and deleting the first revokes its links", async ({
  page,
  device,
}) => {
  const other = await device();
  await Promise.all([signUp(page), signUp(other)]);
  const link = await compose(page, "exported subject");
  await goTo(page, "Settings");
  await button(page, "Export").click();
  await field(page, "File password").fill("lantern-pickle-voyage-ember");
  await field(page, "Vault password").fill("plinth-walrus-quasar-tundra");
  const { name, bytes } = await download(page, button(page, "Download export"));
  expect(bytes.toString()).not.toContain("exported subject");
  await button(page, "Done").click();

  await goTo(other, "Settings");
  await button(other, "Import").click();
  await field(other, "Exported file").setInputFiles({
    name,
    mimeType: "application/json",
    buffer: bytes,
  });
  await field(other, "File password").fill("lantern-pickle-voyage-ember");
  await confirm(dialog(other), "Import links");
  await expect(dialog(other)).toContainText("Imported 1 link.");
  await button(other, "Done").click();
  await goTo(other, "Dashboard");
  expect(await linkInVault(other, "exported subject")).toBe(link);

  await button(page, "Delete account").click();
  await confirm(dialog(page), "Delete for good");
  await expect(page).toHaveURL("/sign-in");
  await expect(peekSecret(connection, await parseLink(link))).rejects.toMatchObject({
    code: "revoked",
  });
});
