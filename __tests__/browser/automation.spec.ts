import path from "node:path";
import { pathToFileURL } from "node:url";
import { Webhook } from "standardwebhooks";
import { confirm, dialog, goTo, linkInVault, signUp } from "../support/account-pages";
import {
  button,
  copyField,
  createLink,
  expect,
  field,
  reveal,
  shownSecret,
  test,
} from "../support/browser";
import { connectMcp, sealbin, send } from "../support/cli";
import { callInBrowser } from "../support/in-browser";
import { startReceiver } from "../support/receiver";
import { stack } from "../support/stack";

test("a secret made by the page, the command, the SDK or MCP opens in each of them", async ({
  page,
  device,
}) => {
  const sdk = await import(pathToFileURL(path.resolve("dist/client/index.js")).href);
  const [mcp, reader] = [await connectMcp(), await device()];
  const password = "Café 482913";
  const env = { SEALBIN_PASSWORD: password };
  const makers = {
    async page(text) {
      await page.goto("/");
      await field(page, "Secret").fill(text);
      await field(page, "Views").selectOption("4");
      await field(page, "Password or PIN").fill(password);
      return createLink(page);
    },
    command: async (input) => (await send(["--views=4"], { input, env })).link,
    sdk: async (text) =>
      (await sdk.createSecret({ text, password, maxViews: 4 }, { baseUrl: stack.primary })).link,
    mcp: async (text) => (await mcp.call("create_secret", { text, password, views: 4 })).link,
  };
  const readers = [
    (link) => reveal(reader, link, password).then(() => shownSecret(reader).textContent()),
    async (link) => (await sealbin(["get", link], { env })).stdout,
    async (link) => (await sdk.openSecret(link, { password })).text,
    async (link) => (await mcp.call("open_secret", { link, password })).text,
  ];
  for (const [name, make] of Object.entries(makers)) {
    const text = ` from ${name}\n秘密 `;
    const link = await make(text);
    expect(await Promise.all(readers.map((read) => read(link)))).toEqual(readers.map(() => text));
  }
  await mcp.client.close();
});

test("the built SDK runs in a browser", async ({ page }) => {
  const { link } = await send(["-t", "hunter2"], { env: { SEALBIN_PASSWORD: "482913" } });
  const opened = await callInBrowser(page, "dist/client/index.js", "openSecret", link, {
    password: "482913",
  });
  expect(opened.text).toBe("hunter2");
});

test("a key from settings puts the command's links in the vault, until it is revoked", async ({
  page,
}) => {
  await signUp(page);
  await goTo(page, "Settings");
  await button(page, "Create API key").click();
  await field(page, "Name").fill("Deploy script");
  await confirm(dialog(page), "Create");
  const env = { SEALBIN_API_KEY: await copyField(page, "API key").textContent() };
  await button(page, "Done").click();

  const { link } = await send(["-t", "x", "--subject", "From the command"], { env });
  await goTo(page, "Dashboard");
  expect(await linkInVault(page, "From the command")).toBe(link);
  await goTo(page, "Settings");
  await expect(page.getByRole("group", { name: "Deploy script" })).toContainText("Last used");
  await button(page, "Revoke key").click();
  await button(page, "Yes, revoke key").click();
  await expect(page.getByText("Deploy script")).toHaveCount(0);
  expect((await sealbin(["send", "-t", "x"], { env })).code).toBe(7);
});

test("webhooks are added, tested and logged, for an account and for one secret", async ({
  page,
}) => {
  const receiver = await startReceiver();
  async function expectTestDelivered(secret) {
    await button(page, "Send a test").click();
    await expect(page.getByRole("list", { name: "Deliveries" })).toContainText(
      /webhook.testDelivered.*HTTP 204/,
    );
    const { body, headers } = receiver.received.at(-1);
    expect(new Webhook(secret).verify(body, headers).type).toBe("webhook.test");
  }

  await page.goto("/");
  await field(page, "Secret").fill("x");
  await page.getByText("More options").click();
  await field(page, "Webhook").fill(receiver.url);
  await field(page, "Label").fill("<b>deploy</b>");
  await createLink(page);
  const ownSecret = await copyField(page, "Signing secret").textContent();
  await page.goto(await copyField(page, "Receipt link").textContent());
  await expect(page.getByText("<b>deploy</b>")).toBeVisible();
  await expectTestDelivered(ownSecret);

  await signUp(page);
  await goTo(page, "Settings");
  await button(page, "Add a webhook").click();
  await field(page, "Address").fill(receiver.url);
  await confirm(dialog(page), "Add");
  const accountSecret = await copyField(page, "Signing secret").textContent();
  await button(page, "Done").click();
  await button(page, "Deliveries").click();
  await expectTestDelivered(accountSecret);
  receiver.close();
});
