import { confirm, dialog, goTo, PASSWORD, signIn, signUp } from "../support/account-pages";
import {
  alert,
  button,
  copyField,
  download,
  expect,
  field,
  heading,
  reveal,
  shownSecret,
  test,
} from "../support/browser";
import { MiB, noise } from "../support/files";
import { findLeaks } from "../support/leaks";
import { startReceiver } from "../support/receiver";
import { dumpDatabase, sql } from "../support/stack";

const idOf = (link) => /\/[qh]\/(\w+)#/.exec(link)[1];
const listed = (page, hasText) => page.getByRole("group").filter({ hasText });
const words = (page) => page.getByRole("list", { name: "Safety code" });

async function ask(page, prompt) {
  await page.getByRole("link", { name: "Ask for a secret" }).click();
  await field(page, "What are you asking for?").fill(prompt);
  await button(page, "Create request").click();
  return copyField(page, "Link").textContent();
}

async function openReply(page) {
  const [tab] = await Promise.all([
    page.context().waitForEvent("page"),
    page.getByRole("link", { name: "Open reply" }).click(),
  ]);
  await reveal(tab);
  return tab;
}

async function startHandover(page) {
  await page.goto("/");
  await page.getByRole("link", { name: "Hand one to a verified person" }).click();
  await button(page, "Create handover").click();
  return copyField(page, "Link").textContent();
}

async function accept(page, link) {
  await page.goto(link);
  await button(page, "Accept").click();
  await expect(words(page)).toBeVisible();
}

async function chooseFile(page, name, buffer) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Add files").click(),
  ]);
  await chooser.setFiles({ name, mimeType: "", buffer });
}

async function deliver(page, text) {
  await button(page, "The words match").click();
  await field(page, "Secret").fill(text);
  await button(page, "Deliver").click();
}

test("a request is answered without an account, and read only where it was made @core", async ({
  page,
  device,
  traffic,
}) => {
  const [replier, thief] = [await device(), await device()];
  await page.goto("/");
  const link = await ask(page, "<b>prompt-canary</b>");
  await expect(page.getByText("The private key stays in this browser")).toBeVisible();

  await replier.goto(link);
  await expect(replier.getByRole("blockquote")).toHaveText("<b>prompt-canary</b>");
  await field(replier, "Secret").fill("the reply-canary");
  await button(replier, "Send reply").click();
  await expect(heading(replier)).toHaveText("Your reply has been sent");
  const stored = await dumpDatabase();

  await thief.goto(link);
  await expect(heading(thief)).toHaveText("This link cannot be used");

  await page.reload();
  await button(listed(page, "1 unread"), "View").click();
  await expect(page.getByText("A reply does not prove who sent it")).toBeVisible();
  await expect(shownSecret(await openReply(page))).toHaveText("the reply-canary");
  const secrets = { prompt: "prompt-canary", reply: "reply-canary", key: link.split("#q1")[1] };
  expect(findLeaks(traffic.join() + stored, secrets)).toEqual([]);
});

test("a list of requests that cannot be loaded says so, and is not taken for empty", async ({
  page,
}) => {
  await page.goto("/");
  await ask(page, "the certificate");
  const json = { code: "rate_limited", detail: "Wait." };
  await page.route("**/v1/mailboxes/**", (route) =>
    route.fulfill({ status: 429, headers: { "Retry-After": "45" }, json }),
  );
  await page.reload();
  await expect(alert(page)).toHaveText("Wait.");
});

test("a signed-in requester gets an event, and finds the reply's file on another device", async ({
  page,
  device,
}) => {
  const receiver = await startReceiver();
  const { username } = await signUp(page);
  await goTo(page, "Settings");
  await button(page, "Add a webhook").click();
  await field(page, "Address").fill(receiver.url);
  await confirm(dialog(page), "Add");
  await button(page, "Done").click();
  await goTo(page, "Sealbin");
  const link = await ask(page, "the certificate");

  await button(page, "Sign out").click();
  await expect(copyField(page, "Link")).toBeHidden();

  const replier = await device();
  await replier.goto(link);
  await chooseFile(replier, "cert.pem", Buffer.from("PEM"));
  await button(replier, "Send reply").click();
  await expect
    .poll(() => receiver.received.map(({ event }) => event))
    .toMatchObject([{ type: "request.replied", data: { id: idOf(link) } }]);
  receiver.close();

  const laptop = await device();
  await signIn(laptop, username);
  await button(listed(laptop, "the certificate"), "View").click();
  const tab = await openReply(laptop);
  expect(String((await download(tab, button(tab, "Save cert.pem"))).bytes)).toBe("PEM");
});

test("a live handover goes to the first to accept, whose key stays in the tab, and is erased @core", async ({
  page,
  device,
  traffic,
}) => {
  const link = await startHandover(page);
  const rivals = [await device(), await device()];
  for (const rival of rivals) {
    await rival.goto(link);
    await expect(button(rival, "Accept")).toBeVisible();
  }
  await Promise.all(rivals.map((rival) => button(rival, "Accept").click()));
  for (const rival of rivals)
    await expect(words(rival).or(alert(rival).getByText("already accepted"))).toBeVisible();
  const won = await Promise.all(rivals.map((rival) => words(rival).isVisible()));
  expect(won.toSorted()).toEqual([false, true]);
  const [winner, loser] = won[0] ? rivals : rivals.toReversed();

  await expect(words(page)).toHaveText(await words(winner).textContent());
  expect(await winner.evaluate(() => [localStorage.length, sessionStorage.length])).toEqual([0, 0]);
  await deliver(page, "handover-canary");
  await expect(shownSecret(winner)).toHaveText("handover-canary");
  await expect(page.getByText("Picked up.")).toBeVisible();
  await expect
    .poll(() =>
      sql("SELECT envelope FROM letters JOIN secrets ON id = secret_id WHERE mailbox_id = $1", [
        idOf(link),
      ]),
    )
    .toEqual([{ envelope: null }]);

  await loser.reload();
  await expect(heading(loser)).toHaveText("This link cannot be used");
  expect(findLeaks(traffic.join(), { text: "handover-canary", key: link.split("#h1")[1] })).toEqual(
    [],
  );
});

test("a recipient comes back later with a password, while a thief with the link gets nothing", async ({
  page,
  device,
}) => {
  const link = await startHandover(page);
  const [recipient, thief] = [await device(), await device()];
  await accept(recipient, link);
  await recipient.getByText("Come back later").click();
  await field(recipient, "Password").fill(PASSWORD);
  await button(recipient, "Keep the key on this device").click();
  await expect(recipient.getByText("You can close this tab")).toBeVisible();
  await recipient.goto("/robots.txt");

  await deliver(page, "for later");
  await expect(page.getByText("waiting to be picked up")).toBeVisible();
  await thief.goto(link);
  await expect(heading(thief)).toHaveText("This link cannot be used");

  await recipient.goto(link);
  await field(recipient, "Password").fill("a typo");
  await button(recipient, "Continue").click();
  await expect(alert(recipient)).toContainText("not the password");
  await field(recipient, "Password").fill(PASSWORD);
  await button(recipient, "Continue").click();
  await expect(shownSecret(recipient)).toHaveText("for later");
  await expect.poll(() => recipient.evaluate(() => localStorage.length)).toBe(0);
});

test("a handover's slow upload outlasts the idle lock, and its reader is warned until the file is saved", async ({
  page,
  device,
}) => {
  await page.clock.install();
  await signUp(page);
  await goTo(page, "Sealbin");
  await page.getByRole("link", { name: "Hand one to a verified person" }).click();
  await button(page, "Create handover").click();
  const recipient = await device();
  await accept(recipient, await copyField(page, "Link").textContent());
  await button(page, "The words match").click();
  await chooseFile(page, "big.bin", noise(5 * MiB));
  const held = [];
  await page.route("**/chunks/*", (route) => held.push(route));
  await button(page, "Deliver").click();
  await expect.poll(() => held.length).toBe(3);
  for (const [index, route] of held.entries()) {
    await page.clock.setSystemTime(Date.now() + (index + 1) * 600_000);
    await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
    const progress = await page.getByRole("progressbar").evaluate((bar) => bar.outerHTML);
    await route.continue();
    if (index < 2)
      await expect
        .poll(() => page.getByRole("progressbar").evaluate((bar) => bar.outerHTML))
        .not.toBe(progress);
  }

  const warns = () =>
    recipient.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  await expect(button(recipient, "Reveal secret")).toBeVisible();
  expect(await warns()).toBe(true);
  await reveal(recipient);
  await download(recipient, button(recipient, "Save big.bin"));
  await expect.poll(warns).toBe(false);
});

test("a link is not called unusable while the server is merely out of reach", async ({ page }) => {
  const link = await startHandover(page);
  const failure = { code: "internal", detail: "The server failed." };
  await page.route("**/peek", (route) => route.fulfill({ status: 500, json: failure }));
  await page.goto(link);
  await expect(alert(page)).toHaveText(failure.detail);
  await expect(page.getByText("This link cannot be used")).toBeHidden();
  await page.unrouteAll();
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await expect(button(page, "Accept")).toBeVisible();
});

test("a lock swapped in the database is refused, and the sender rejects and starts again", async ({
  page,
  device,
}) => {
  const [other, recipient] = [await device(), await device()];
  const otherLink = await startHandover(other);
  await accept(other, otherLink);
  const link = await startHandover(page);
  await accept(recipient, link);
  await expect(words(page)).toBeVisible();

  await sql(
    "UPDATE mailboxes SET lock = (SELECT lock FROM mailboxes WHERE id = $2) WHERE id = $1",
    [idOf(link), idOf(otherLink)],
  );
  await expect(alert(page)).toContainText("does not belong to this link");
  await expect(button(page, "The words match")).toBeHidden();

  await button(page, "Reject").click();
  await button(page, "Yes, reject").click();
  await expect(button(page, "Create handover")).toBeVisible();
  await expect(recipient.getByText("This handover has ended")).toBeVisible();
});
