import { openSecret } from "@/lib/client";
import { confirm, expectUnlocked, goTo, signUp } from "../support/account-pages";
import {
  alert,
  button,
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
import { MARKDOWN, MARKUP, PNG } from "../support/samples";
import { readLogs, secretRow, stack, startReplica } from "../support/stack";

const creations = (traffic) => traffic.filter((request) => request.includes("/v1/secrets\n"));

test("Share again makes a new secret from the content, with no tie to the first", async ({
  page,
  context,
  traffic,
}) => {
  const content = { text: MARKDOWN, subject: MARKUP, format: "markdown" };
  const first = await share({ ...content, files: [{ name: "logo.png", content: PNG }] });
  await reveal(page, first.full);
  const [tab] = await Promise.all([
    context.waitForEvent("page"),
    page.getByRole("link", { name: "Share again" }).click(),
  ]);
  await expect(field(tab, "Secret")).toHaveValue(MARKDOWN);
  await expect(field(tab, "Subject")).toHaveValue(MARKUP);
  expect(await tab.evaluate(() => sessionStorage.length)).toBe(0);
  const link = await createLink(tab);
  const stored = JSON.stringify(await secretRow(/\/s\/(\w+)/.exec(link)[1]));
  expect(
    findLeaks(link + stored + creations(traffic).join(), { id: first.id, key: first.linkKey }),
  ).toEqual([]);

  const second = await openSecret(link);
  expect(second).toMatchObject({ ...content, files: [{ name: "logo.png" }] });
  expect(Buffer.from(await new Response(second.files[0].stream()).arrayBuffer())).toEqual(PNG);
  await expect(shownSecret(page)).toContainText("Release notes");
});

test("/share fills the composer from its fragment or the clipboard, and waits for a click @core", async ({
  page,
  traffic,
}) => {
  const text = `fragment-canary+1 ${MARKUP}\r\n`;
  await page.goto(`/share#text=${encodeURIComponent(text)}&subject=Wi-Fi`);
  await expect(field(page, "Subject")).toHaveValue("Wi-Fi");
  for (const language of ["de", "en"]) {
    await page.getByRole("contentinfo").getByRole("combobox").selectOption(language);
    await expect(page.locator("html")).toHaveAttribute("lang", language);
  }
  await expect(page).toHaveURL("/share");
  expect(creations(traffic)).toEqual([]);
  expect(await openSecret(await createLink(page))).toMatchObject({ text, subject: "Wi-Fi" });
  await button(page, "Share another secret").click();
  await expect(field(page, "Secret")).toHaveValue("");

  await page.evaluate(() => navigator.clipboard.writeText("clipboard-canary"));
  await page.reload();
  await expect(field(page, "Secret")).toHaveValue("clipboard-canary");
  expect(creations(traffic)).toHaveLength(1);
  const seen = traffic.join() + (await storedInBrowser(page));
  expect(findLeaks(seen, { fragment: "fragment-canary", clipboard: "clipboard-canary" })).toEqual(
    [],
  );
});

test("a draft waits through the sign-in that a server demands, and outlasts a session unless it is signed out of", async ({
  page,
}) => {
  const server = await startReplica({ SEALBIN_ANONYMOUS: "off" });
  try {
    const { username } = await signUp(page);
    await page.context().clearCookies();
    await page.goto(`${server.url}/share#text=hunter2`);
    await page.getByRole("link", { name: "Continue to sign-in" }).click();
    await field(page, "Username").fill(username);
    await confirm(page, "Sign in");
    await expectUnlocked(page);
    await goTo(page, "Sealbin");
    await expect(field(page, "Secret")).toHaveValue("hunter2");

    await page.context().clearCookies();
    await button(page, "Create link").click();
    await expect(page.getByRole("link", { name: "Continue to sign-in" })).toBeVisible();
    await expect(field(page, "Secret")).toHaveValue("hunter2");

    const other = await page.context().newPage();
    await other.goto(`${server.url}/sign-in`);
    await field(other, "Username").fill(username);
    await confirm(other, "Sign in");
    await expect(page.getByRole("link", { name: "Continue to sign-in" })).toBeHidden();
    await createLink(page);
    await button(other, "Sign out").click();
    await expect(heading(page)).toHaveText("Sign in to share a secret");
  } finally {
    await server.stop();
  }
});

test("where the clipboard needs a click, /share offers a button", async ({ page }) => {
  await page.addInitScript(() => {
    let isClicked = false;
    addEventListener("click", () => (isClicked = true), true);
    navigator.clipboard.readText = async () =>
      isClicked ? "hunter2" : Promise.reject(new Error("No gesture"));
  });
  await page.goto("/share");
  await button(page, "Paste from clipboard").click();
  await expect(field(page, "Secret")).toHaveValue("hunter2");
});

/** Posts to the share target as the system does. The form's page has no policy that would stop it. */
async function shareFromApp(page, action) {
  await page.setContent(`<form method="post" enctype="multipart/form-data" action="${action}">
    <input name="title" value="From notes"><input name="text" value="target-canary">
    <input type="file" name="files"><button>Send</button></form>`);
  await page
    .locator("[type=file]")
    .setInputFiles({ name: "logo.png", mimeType: "image/png", buffer: PNG });
  await button(page, "Send").click();
}

test("the app is installable, and its share target is answered on the device", async ({
  page,
  context,
}) => {
  await page.goto("/");
  const address = await page.locator("link[rel=manifest]").evaluate(({ href }) => href);
  const cdp = await context.newCDPSession(page);
  const { errors, data } = await cdp.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  const { installabilityErrors } = await cdp.send("Page.getInstallabilityErrors");
  // Every test's browser is a private one.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);

  const action = new URL(JSON.parse(data).share_target.action, address).href;
  const app = await context.newPage();
  const answer = app.waitForResponse(action);
  await shareFromApp(app, action);
  expect((await answer).fromServiceWorker()).toBe(true);
  await expect(field(app, "Secret")).toHaveValue("target-canary");
  await expect(field(app, "Subject")).toHaveValue("From notes");
  await expect(app.getByRole("list", { name: "Files" })).toContainText("logo.png");
  const kept = await app.evaluate(async () => [
    await caches.keys(),
    navigator.serviceWorker.controller,
  ]);
  expect(kept).toEqual([[], null]);
  expect(await storedInBrowser(app)).not.toContain("target-canary");
});

test("without its worker the app is not offered, and a share that gets through is dropped and owned up to", async ({
  device,
}) => {
  const page = await device({ serviceWorkers: "block" });
  await shareFromApp(page, `${stack.primary}/share-target/receive`);
  await expect(alert(page)).toContainText("sent what you shared to the server");
  await expect(field(page, "Secret")).toHaveValue("");
  await expect(page.locator("link[rel=manifest]")).toHaveCount(0);
  expect(readLogs()).not.toContain("target-canary");
});

test("/open repairs a pasted link, and asks before going to another site", async ({
  page,
  traffic,
}) => {
  const secret = await share();
  const open = async (pasted) => {
    await field(page, "Link").fill(pasted);
    await button(page, "Continue").click();
  };
  await page.goto("/open");
  await open("javascript:alert(1)");
  await expect(alert(page)).toContainText("That is not a Sealbin link");
  await open(secret.full.replace(stack.primary, "https://other.example"));
  await expect(page.getByRole("link", { name: "open it at other.example" })).toBeVisible();
  await open(` <${secret.full.replace("#", "%23")}>. `);
  await expect(heading(page)).toHaveText("Someone sent you a secret");
  expect(findLeaks(traffic.join(), { key: secret.linkKey })).toEqual([]);
  expect((await secret.receipt()).state).toBe("waiting");
});
