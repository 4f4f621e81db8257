import { openSlot, passwordSecret } from "@/lib/client/account/slots";
import { parseLink } from "@/lib/crypto/link";
import { deriveInboxAddress } from "@/lib/crypto/vault/inbox";
import { deriveVaultKeys } from "@/lib/crypto/vault/keys";
import { parseRecoveryCode } from "@/lib/crypto/vault/recovery-code";
import {
  addAuthenticator,
  compose,
  confirm,
  expectLocked,
  expectUnlocked,
  goTo,
  linkInVault,
  PASSWORD,
  signIn,
  signUp,
  wipeDevice,
} from "../support/account-pages";
import { newName } from "../support/accounts";
import {
  alert,
  button,
  copyField,
  download,
  expect,
  field,
  reveal,
  shownSecret,
  test,
} from "../support/browser";
import { findLeaks } from "../support/leaks";
import { dumpDatabase, readLogs, sql } from "../support/stack";

const SUBJECT = "subject-canary-vault";

async function openFromVault(page) {
  await expectUnlocked(page);
  await reveal(page, await linkInVault(page, SUBJECT));
  await expect(shownSecret(page)).toHaveText(`text of ${SUBJECT}`);
}

test("a link is recovered by password, passkey and recovery code, and the server learns no key @core", async ({
  page,
  device,
  traffic,
}) => {
  await addAuthenticator(page, { hasPrf: true });
  const prfOutputs = [];
  await page.exposeFunction("notePrf", (bytes) => prfOutputs.push(Uint8Array.from(bytes)));
  await page.addInitScript(() => {
    const original = PublicKeyCredential.prototype.getClientExtensionResults;
    PublicKeyCredential.prototype.getClientExtensionResults = function () {
      const results = original.call(this);
      if (results.prf?.results) window.notePrf([...new Uint8Array(results.prf.results.first)]);
      return results;
    };
  });
  const { username, code } = await signUp(page, { passkey: true });
  const link = await compose(page, SUBJECT, {
    prepare: () => field(page, "Views").selectOption("3"),
  });
  const [account] = await sql("SELECT * FROM accounts WHERE username = $1", [username]);
  const before = await dumpDatabase();

  await test.step("by password", async () => {
    const fresh = await device();
    await signIn(fresh, username.toUpperCase());
    await openFromVault(fresh);
  });

  await test.step("by passkey, in one touch", async () => {
    await wipeDevice(page);
    await page.goto("/sign-in");
    await button(page, "Use a passkey").click();
    await openFromVault(page);
  });

  const newPassword = "gravel-octave-mitten-saffron";
  const newCode = await test.step("by recovery code", async () => {
    const fresh = await device();
    await fresh.goto("/sign-in");
    await fresh.getByRole("link", { name: "Use a recovery code" }).click();
    await field(fresh, "Recovery code").fill(code.toLowerCase());
    await field(fresh, "New vault password").fill(newPassword);
    await button(fresh, "Recover account").click();
    const replacement = await copyField(fresh, "Recovery code").textContent();
    expect(replacement).not.toBe(code);
    expect((await download(fresh, button(fresh, "Download"))).bytes.toString()).toContain(
      replacement,
    );
    await button(fresh, "Continue").click();
    await button(fresh, "Skip for now").click();
    await openFromVault(fresh);
    return replacement;
  });

  const stretched = await passwordSecret(PASSWORD, {
    salt: account.password_salt.toString("base64url"),
  });
  const { vaultKey } = await openSlot(
    stretched,
    account.id,
    account.password_slot.toString("base64url"),
  );
  const { pin } = await deriveInboxAddress(await deriveVaultKeys(account.id, vaultKey));
  const secrets = {
    PASSWORD,
    newPassword,
    stretched: stretched.bytes,
    code,
    codeBytes: parseRecoveryCode(code).bytes,
    newCode,
    vaultKey,
    preSharedKey: pin.slice(32),
    prfOutput: prfOutputs[0],
    linkKey: (await parseLink(link)).linkKey,
    SUBJECT,
  };
  expect(findLeaks(traffic.join(), { ...secrets, username })).toEqual(["username"]);
  expect(findLeaks(before + (await dumpDatabase()), { ...secrets, username })).toEqual([
    "username",
  ]);
  expect(findLeaks(readLogs(), { ...secrets, username })).toEqual([]);
});

test("a passkey without PRF signs in by autofill, saves links while locked, and then asks for the password", async ({
  page,
}) => {
  await addAuthenticator(page, { hasPrf: false, autofill: true });
  await signUp(page, { passkey: true });
  await wipeDevice(page);
  await page.goto("/sign-in");
  await expectLocked(page);
  await compose(page, SUBJECT);
  await goTo(page, "Dashboard");
  await confirm(page, "Unlock");
  await openFromVault(page);
});

test("a weak password, a wrong one and a wrong code are each explained", async ({ page }) => {
  const username = newName();
  await page.goto("/sign-up");
  await field(page, "Username").fill(username);
  for (const weak of ["x7#Kq", "password1234", username]) {
    await confirm(page, "Create account", weak);
    await expect(alert(page)).toContainText("too easy to guess");
  }
  await signIn(page, username);
  await expect(alert(page)).toContainText("The username or the password is wrong");

  await page.goto("/recover");
  await field(page, "Recovery code").fill("0".repeat(32));
  await field(page, "New vault password").fill(PASSWORD);
  await button(page, "Recover account").click();
  await expect(alert(page)).toContainText("No account has this recovery code");
  await page.goto("/dashboard");
  await expect(page).toHaveURL("/sign-in");
});

test("a sign-up whose replies are all lost still shows its code, and its last screen does not outlast the lock", async ({
  page,
}) => {
  await page.clock.install();
  await page.route("**/accounts", (route) => route.fetch().then(() => route.abort()));
  await page.goto("/sign-up");
  await field(page, "Username").fill(newName());
  await confirm(page, "Create account");
  await expect(alert(page)).toContainText("could not be reached", { timeout: 30_000 });
  await page.unrouteAll();
  await button(page, "Create account").click();
  await button(page, "Continue").click();

  await expect(button(page, "Add a passkey")).toBeVisible();
  await page.clock.fastForward("16:00");
  await expectLocked(page);
});
