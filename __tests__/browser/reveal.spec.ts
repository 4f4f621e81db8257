import { revokeSecret } from "@/lib/client/manage";
import { openSecret } from "@/lib/client/open";
import {
  alert,
  button,
  clipboard,
  connection,
  download,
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
import { expire, secretRow, sql } from "../support/stack";

test("loading and reloading spend nothing; the button spends the last view and erases it", async ({
  page,
  device,
}) => {
  const secret = await share();
  await page.goto(secret.full);
  await expect(page.getByText("This is the last view")).toBeVisible();
  expect(page.url()).toBe(secret.split.link);
  await page.reload();
  await expect(button(page, "Reveal secret")).toBeVisible();
  expect((await secret.receipt()).state).toBe("waiting");

  await button(page, "Reveal secret").dblclick();
  await expect(shownSecret(page)).toHaveText("hunter2");
  await expect.poll(async () => (await secretRow(secret.id)).envelope).toBeNull();
  const latecomer = await device();
  await latecomer.goto(secret.full);
  await expect(heading(latecomer)).toHaveText("This secret has already been opened");
});

test("copy and download give the exact text, and markup stays text", async ({ page }) => {
  const text = "\ufeff  <img src=x onerror=alert(1)>\r\n\tשלום 秘密 🔑\r\r\n  ";
  await reveal(page, (await share({ text, subject: "<b>bold</b>" })).full);
  expect(await shownSecret(page).textContent()).toBe(text);
  await expect(page.getByRole("heading", { level: 2 })).toHaveText("<b>bold</b>");
  await button(page, "Copy secret").click();
  await expect(button(page, "Copied secret")).toBeVisible();
  expect(await clipboard(page)).toBe(text);
  expect(await download(page, button(page, "Download"))).toEqual({
    name: "secret.txt",
    bytes: Buffer.from(text),
  });
});

test("each line runs in its own direction", async ({ page }) => {
  await reveal(page, (await share({ text: "key\nשלום" })).full);
  const sides = await shownSecret(page)
    .locator("pre")
    .evaluate((pre) =>
      [0, 4].map((offset) => {
        const range = new Range();
        range.setStart(pre.firstChild, offset);
        range.setEnd(pre.firstChild, offset + 1);
        return range.getBoundingClientRect().x < innerWidth / 2 ? "left" : "right";
      }),
    );
  expect(sides).toEqual(["left", "right"]);
});

test("leaving a last view warns, and Back brings no plaintext", async ({ page }) => {
  const secret = await share();
  await reveal(page, secret.full);
  await expect(shownSecret(page)).toBeVisible();
  await page.goto(secret.full);
  await expect(page).toHaveURL(secret.split.link);
  await expect(shownSecret(page)).toBeVisible();
  expect(findLeaks(await storedInBrowser(page), { text: "hunter2", key: secret.linkKey })).toEqual(
    [],
  );

  const dialogs = [];
  page.on("dialog", (dialog) => (dialogs.push(dialog.type()), dialog.accept()));
  await page.getByRole("link", { name: "Sealbin" }).click();
  await expect(heading(page)).toHaveText("Share a secret");
  expect(dialogs).toEqual(["beforeunload"]);
  await page.goBack();
  await expect(heading(page)).toHaveText("This secret is no longer shown");
});

test("a page that is put aside drops the plaintext at once", async ({ page }) => {
  await reveal(page, (await share()).full);
  await expect(shownSecret(page)).toBeVisible();
  const frozen = await page.evaluate(() => {
    dispatchEvent(new PageTransitionEvent("pagehide", { persisted: true }));
    return document.body.innerHTML;
  });
  expect(frozen).not.toContain("hunter2");
});

test("with views to spare it says so, and the link opens again in the same tab", async ({
  page,
}) => {
  const secret = await share({ maxViews: 2 });
  await page.goto(secret.full);
  await expect(page.getByText("It has 2 views left")).toBeVisible();
  await reveal(page);
  await expect(page.getByText("1 more time")).toBeVisible();
  await reveal(page, secret.full);
  await expect(page.getByText("That was the last view")).toBeVisible();
});

test("a mistyped password costs a try and no view", async ({ page }) => {
  await reveal(page, (await share({ password: "482913" })).full, "482914");
  await expect(alert(page)).toContainText("Wrong password. No view was used. 9 tries are left");
  await reveal(page, undefined, "482913");
  await expect(shownSecret(page)).toHaveText("hunter2");
});

test("the last wrong password says that the secret is gone", async ({ page }) => {
  const secret = await share({ password: "482913" });
  await sql("UPDATE secrets SET misses = 9 WHERE id = $1", [secret.id]);
  await page.goto(secret.full);
  await expect(page.getByText("1 try left")).toBeVisible();
  await reveal(page, undefined, "000000");
  await expect(heading(page)).toHaveText("This secret was destroyed");
});

test("damaged ciphertext is not blamed on the password", async ({ page }) => {
  const secret = await share({ password: "482913" });
  await sql(
    "UPDATE secrets SET envelope = set_bit(envelope, 999, 1 - get_bit(envelope, 999)) WHERE id = $1",
    [secret.id],
  );
  await reveal(page, secret.full, "482913");
  await expect(heading(page)).toHaveText("This secret is damaged");
  await expect(page.getByRole("main")).not.toContainText(/password/i);
});

for (const [title, end] of Object.entries({
  "This secret has expired": ({ id }) => expire(id),
  "This secret was revoked": (secret) => revokeSecret(connection, secret),
  "This secret has already been opened": (secret) => openSecret(connection, secret),
  "This secret was not found": ({ id }) => sql("DELETE FROM secrets WHERE id = $1", [id]),
})) {
  test(`a secret that ends while its page is open says: ${title}`, async ({ page }) => {
    const secret = await share();
    await page.goto(secret.full);
    await expect(button(page, "Reveal secret")).toBeVisible();
    await end(secret);
    await reveal(page);
    await expect(heading(page)).toHaveText(title);
  });
}

test.describe("a lost reply", () => {
  const loseReplies = (page, times) =>
    page.route("**/open", (route) => route.fetch().then(() => route.abort()), { times });

  test("is fetched again unnoticed", async ({ page }) => {
    const secret = await share();
    await loseReplies(page, 2);
    await reveal(page, secret.full);
    await expect(shownSecret(page)).toHaveText("hunter2");
  });

  test("is still held after the reader has been turned away for leaving the network", async ({
    page,
  }) => {
    const secret = await share({ allow: { ips: ["127.0.0.1", "::1"] } });
    const allow = (ips) => sql("UPDATE secrets SET allow_ips = $2 WHERE id = $1", [secret.id, ips]);
    const loseReplyAndNetwork = async (route) => {
      await route.fetch();
      await allow(["192.0.2.1"]);
      await route.abort();
    };
    await page.route("**/open", loseReplyAndNetwork, { times: 1 });
    await reveal(page, secret.full);
    await expect(alert(page).filter({ hasText: "only from certain networks" })).toBeVisible();
    await allow(["127.0.0.1", "::1"]);
    await page.reload();
    await reveal(page);
    await expect(shownSecret(page)).toHaveText("hunter2");
  });

  test("does not hide that others have used views since", async ({ page }) => {
    const secret = await share({ maxViews: 3 });
    await page.route("**/open", () => undefined);
    await Promise.all([page.waitForRequest("**/open"), reveal(page, secret.full)]);
    await openSecret(connection, secret);
    await page.reload();
    await expect(page.getByText("It has 2 views left")).toBeVisible();
  });

  test("is not given up by a page that is being reloaded", async ({ page }) => {
    const secret = await share();
    await page.goto(secret.full);
    let reloading;
    const isReloading = new Promise((resolve) => (reloading = resolve));
    await page.route("**/open", (route) => isReloading.then(() => route.continue()), { times: 1 });
    await page.route(secret.split.link, async (route) => {
      reloading();
      await expect.poll(async () => (await secret.receipt()).state).toBe("burned");
      // The old page has the reply by now, and time to act on it.
      await new Promise((resolve) => setTimeout(resolve, 1000));
      await route.continue();
    });
    await Promise.all([page.waitForRequest("**/open"), reveal(page)]);
    await page.reload();
    await reveal(page);
    await expect(shownSecret(page)).toHaveText("hunter2");
  });

  test("is fetched after a reload, even past a typo", async ({ page }) => {
    const secret = await share({ password: "482913" });
    await loseReplies(page);
    await reveal(page, secret.full, "482913");
    await expect.poll(async () => (await secret.receipt()).state).toBe("burned");
    await page.reload();
    await page.unrouteAll({ behavior: "ignoreErrors" });

    await expect(page.getByText("Your last try was interrupted")).toBeVisible();
    await reveal(page, undefined, "482914");
    await expect(alert(page)).toContainText("Check the password");
    await reveal(page, undefined, "482913");
    await expect(shownSecret(page)).toHaveText("hunter2");
  });
});

test("a late peek does not replace a revealed secret", async ({ page }) => {
  const secret = await share();
  await page.goto(secret.full);
  await expect(button(page, "Reveal secret")).toBeVisible();
  const held = new Promise((resolve) =>
    page.route("**/peek", async (route) => resolve({ route, response: await route.fetch() })),
  );
  await page.goto(secret.full);
  const { route, response } = await held;
  await reveal(page);
  await expect(shownSecret(page)).toBeVisible();
  await route.fulfill({ response });
  await page.waitForTimeout(500);
  await expect(shownSecret(page)).toBeVisible();
});

test("with storage blocked the key stays in the address until the reveal", async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("denied", "SecurityError");
    };
  });
  const secret = await share();
  await page.goto(secret.full);
  await expect(button(page, "Reveal secret")).toBeVisible();
  await page.reload();
  await reveal(page);
  await expect(shownSecret(page)).toHaveText("hunter2");
  await expect(page).toHaveURL(secret.split.link);
});

test.describe("a damaged link", () => {
  for (const [name, damage, exposed] of [
    ["in its short form", ({ short }) => short, false],
    [
      "with tracking and punctuation",
      ({ full }) => `${full.replace("#", "?utm_source=a#")}).`,
      false,
    ],
    ["in upper case", ({ full }) => full.toUpperCase(), false],
    ["with line breaks", ({ full }) => full.replace(/(\/s\/\w{9})(.{30})/, "$1%0D%0A$2%20"), false],
    ["with %23", ({ full }) => full.replace("#", "%23"), true],
    ["short, with %23", ({ short }) => short.replace("#", "%23"), true],
  ]) {
    test(`opens ${name}`, async ({ page, traffic }) => {
      const secret = await share();
      await page.goto(damage(secret));
      await expect(button(page, "Reveal secret")).toBeVisible();
      await expect(page.getByText("its key reached the server")).toHaveCount(exposed ? 1 : 0);
      await reveal(page);
      await expect(shownSecret(page)).toHaveText("hunter2");
      expect(page.url()).toBe(secret.split.link);
      expect(findLeaks(traffic.slice(exposed ? 1 : 0).join(), { key: secret.linkKey })).toEqual([]);
    });
  }

  for (const [title, cut] of [
    ["This link needs its key", 55],
    ["This link is damaged", 7],
  ]) {
    test(`calls nothing and asks for the key: ${title}`, async ({ page, traffic }) => {
      const [secret, other] = [await share(), await share()];
      await page.goto(secret.full.slice(0, -cut));
      await expect(heading(page)).toHaveText(title);
      for (const [key, complaint] of [
        ["v1abc", "not a whole key"],
        [other.split.key, "does not belong"],
      ]) {
        await field(page, "Key").fill(key);
        await button(page, "Continue").click();
        await expect(alert(page)).toContainText(complaint);
      }
      expect(traffic.join()).not.toContain("/api/");
      await field(page, "Key").fill(secret.split.key);
      await button(page, "Continue").click();
      await reveal(page);
      await expect(shownSecret(page)).toHaveText("hunter2");
    });
  }
});

test("a whole link is peeked at before the page's scripts arrive, and only once @core", async ({
  page,
  baseURL,
  traffic,
}) => {
  const secret = await share();
  const peeked = page.waitForResponse("**/peek");
  await page.route("**/_next/**/*.js", (route) => peeked.then(() => route.continue()));
  await reveal(page, secret.full.replace(connection.baseUrl, baseURL));
  await expect(shownSecret(page)).toHaveText("hunter2");
  expect(traffic.filter((request) => request.includes("/peek\n"))).toHaveLength(1);
});
