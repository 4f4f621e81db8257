// Walks through every page and its main states, and calls `at(page, name)` on each.
import { compose, dialog, goTo, row, PASSWORD } from "./account-pages";
import { newName } from "./accounts";
import {
  button,
  copyField,
  createLink,
  expect,
  field,
  heading,
  reveal,
  share,
  shownSecret,
} from "./browser";
import { DOTENV, MARKDOWN, PNG, PYTHON } from "./samples";
import { sql } from "./stack";

async function sending(page, at) {
  await page.goto("/");
  await field(page, "Format").selectOption("plain");
  await at(page, "composer");
  await field(page, "Secret").fill(DOTENV);
  await page.getByText("More options").click();
  await field(page, "Password or PIN").fill("123456");
  await at(page, "composer-options");
  await page.getByText("More options").click();
  await field(page, "Secret").fill(MARKDOWN);
  await field(page, "Format").selectOption("markdown");
  await button(page, "Preview").click();
  await expect(page.getByRole("table")).toBeVisible();
  await at(page, "composer-markdown");
  await button(page, "Preview").click();
  await field(page, "Secret").fill(PYTHON);
  await field(page, "Format").selectOption("code");
  await field(page, "Language").selectOption("python");
  await expect(page.locator(".tok-comment")).toBeVisible();
  await at(page, "composer-code");
  await createLink(page);
  await at(page, "link");
  await page.goto(await copyField(page, "Receipt link").textContent());
  await expect(button(page, "Revoke")).toBeVisible();
  await at(page, "receipt");
}

async function plainPages(page, at) {
  for (const path of [
    "receipts",
    "open",
    "share#text=hello&subject=Hi",
    "sign-in",
    "recover",
    "how-it-works",
    "docs/api",
    "nothing",
  ]) {
    await page.goto(`/${path}`);
    await expect(heading(page)).toBeVisible();
    await at(page, path.split(/\W/)[0]);
  }
}

async function reading(page, at) {
  const note = await share({
    text: MARKDOWN,
    format: "markdown",
    subject: "Before Friday",
    password: "123456",
  });
  await page.goto(note.split.link);
  await expect(field(page, "Key")).toBeVisible();
  await at(page, "key");
  await field(page, "Key").fill(note.split.key);
  await button(page, "Continue").click();
  await reveal(page, undefined, "wrong");
  await expect(page.getByText("Wrong password.")).toBeVisible();
  await at(page, "sealed");
  await reveal(page, undefined, "123456");
  await expect(page.getByRole("table")).toBeVisible();
  await at(page, "read-markdown");

  await reveal(
    page,
    (await share({ text: PYTHON, format: "code", language: "python", viewOnly: true })).full,
  );
  await expect(page.locator(".tok-comment")).toBeVisible();
  await at(page, "read-code");

  const files = [
    { name: "logo.png", content: PNG },
    { name: "docs/notes.txt", content: Buffer.from(PYTHON) },
  ];
  await reveal(
    page,
    (await share({ text: DOTENV, format: "code", language: "dotenv", files })).full,
  );
  await button(shownSecret(page), "Show API_KEY").click();
  await button(page, "Preview logo.png").click();
  await expect(page.getByRole("img", { name: "logo.png" })).toBeVisible();
  await at(page, "read-rows-files");
  await button(page, "Report abuse").click();
  await expect(dialog(page)).toBeVisible();
  await at(page, "report");

  await page.goto(note.full);
  await expect(heading(page)).toHaveText("This secret has already been opened");
  await at(page, "burned");
}

async function account(page, at) {
  const username = newName();
  await page.goto("/sign-up");
  await field(page, "Username").fill(username);
  await field(page, "Vault password").fill(PASSWORD);
  await at(page, "sign-up");
  await button(page, "Create account").click();
  await expect(copyField(page, "Recovery code")).toBeVisible();
  await at(page, "recovery-code");
  await button(page, "Continue").click();
  await at(page, "passkey-offer");
  await button(page, "Skip for now").click();
  await expect(button(page, "Lock")).toBeVisible();
  await goTo(page, "Sealbin");
  await page.getByRole("link", { name: "Ask for a secret" }).click();
  await field(page, "What are you asking for?").fill("The staging API key");
  await button(page, "Create request").click();
  await expect(copyField(page, "Link")).toBeVisible();
  await compose(page, "Staging database");
  await goTo(page, "Dashboard");
  await expect(row(page, "Staging database")).toBeVisible();
  await at(page, "dashboard");
  await button(row(page, "Staging database"), "Manage").click();
  await at(page, "manage");
  await button(dialog(page), "Close").click();
  await goTo(page, "Settings");
  await expect(button(page, "Add a webhook")).toBeVisible();
  await at(page, "settings");
  await button(page, "Add a webhook").click();
  await at(page, "webhook");
  await sql("UPDATE accounts SET is_admin = true WHERE username = $1", [username]);
  await page.goto("/dashboard");
  await expect(page.getByText("Your vault is locked")).toBeVisible();
  await at(page, "locked");
  await goTo(page, "Admin");
  await expect(page.getByRole("img", { name: /Secrets created/ })).toBeVisible();
  await at(page, "admin");
}

async function mailboxes(page, at, other) {
  await page.goto("/request");
  await field(page, "What are you asking for?").fill("The staging API key");
  await at(page, "request");
  await button(page, "Create request").click();
  await other.goto(await copyField(page, "Link").textContent());
  await at(page, "request-made");
  await field(other, "Secret").fill("hunter2");
  await at(other, "reply");

  await page.goto("/handover");
  await expect(button(page, "View")).toBeVisible();
  await at(page, "handover");
  await button(page, "Create handover").click();
  await other.goto(await copyField(page, "Link").textContent());
  await expect(button(other, "Accept")).toBeVisible();
  await at(other, "accept");
  await button(other, "Accept").click();
  await expect(button(page, "The words match")).toBeVisible();
  await at(other, "accepted");
  await at(page, "compare");
}

export const TOURS = { sending, "plain pages": plainPages, reading, account, mailboxes };
