import { parseLink, parseReceiptLink } from "@/lib/crypto/link";
import { deriveMaster } from "@/lib/crypto/keys";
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
  storedInBrowser,
  test,
} from "../support/browser";
import { findLeaks } from "../support/leaks";
import { dumpDatabase, readLogs, stack } from "../support/stack";

test("a protected secret goes from one device to another, and the server learns none of it @core", async ({
  page,
  device,
  traffic,
}) => {
  const typed = {
    text: "AKIA-plaintext-canary-4711",
    subject: "subject-canary-0815",
    password: "password-canary-2342",
  };
  await page.goto("/");
  await field(page, "Secret").fill(typed.text);
  await field(page, "Password or PIN").fill(typed.password);
  await page.getByText("More options").click();
  await field(page, "Subject").fill(typed.subject);
  const link = await createLink(page);
  const { manageToken } = parseReceiptLink(await copyField(page, "Receipt link").textContent());
  const whileStored = await dumpDatabase();

  const recipient = await device();
  await reveal(recipient, link, typed.password);
  await expect(shownSecret(recipient)).toHaveText(typed.text);
  await expect(recipient.getByText(typed.subject)).toBeVisible();

  const { id, linkKey } = await parseLink(link);
  const secrets = {
    ...typed,
    linkKey,
    manageToken,
    master: await deriveMaster(linkKey, typed.password),
  };
  const places = {
    traffic: traffic.join("\n"),
    database: whileStored + (await dumpDatabase()),
    sender: await storedInBrowser(page),
    recipient: await storedInBrowser(recipient),
  };
  for (const [place, content] of Object.entries(places)) {
    expect(findLeaks(content, { ...secrets, id }), place).toEqual(["id"]);
  }
  expect(readLogs()).toContain("openSecret");
  expect(findLeaks(readLogs(), { ...secrets, id })).toEqual([]);
});

test("on plain HTTP the pages explain, and call nothing", async ({ page, traffic }) => {
  const secret = await share();
  for (const address of [stack.primary, secret.full, secret.receiptLink]) {
    await page.goto(address.replace("localhost", "insecure.test"));
    await expect(heading(page)).toHaveText("This page needs HTTPS");
    await expect(page.getByRole("textbox")).toHaveCount(0);
  }
  expect(traffic.join()).not.toContain("/api/");
});

test("with scripts off the pages explain, and offer no form", async ({ device }) => {
  const page = await device({ javaScriptEnabled: false });
  for (const address of ["/", (await share()).full]) {
    await page.goto(address);
    await expect(page.locator("noscript h1")).toHaveText("This page needs JavaScript", {
      useInnerText: true,
    });
    await expect(page.locator("textarea")).toBeHidden();
  }
});

test("text typed before the script arrives is neither posted nor lost", async ({
  page,
  device,
  traffic,
}) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/*.js", (route) => released.then(() => route.continue()));
  await page.goto("/", { waitUntil: "commit" });
  await field(page, "Secret").fill("early-canary");
  await expect(button(page, "Create link")).toBeDisabled();
  await page.locator("form").evaluate((form) => form.submit());
  release();

  const recipient = await device();
  await reveal(recipient, await createLink(page));
  await expect(shownSecret(recipient)).toHaveText("early-canary");
  expect(traffic.join()).not.toContain("early-canary");
});
