import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { createSecret } from "@/lib/client/create";
import { getReceipt } from "@/lib/client/manage";
import { formatLinks, formatReceiptLink } from "@/lib/crypto/link";
import { stack } from "./stack";

export { expect };

/** Every test also fails on an uncaught error, a blocked script or a request to another origin. */
export const test = base.extend({
  // Every request of every context in the test, as text.
  traffic: async ({}, provide) => provide([]),

  watch: async ({ traffic }, provide) => {
    const complaints = [];
    await provide((context) => {
      context.on("weberror", (error) => complaints.push(error.error().message));
      context.on("console", (message) => {
        if (/Content Security Policy/i.test(message.text())) complaints.push(message.text());
      });
      context.on("request", (request) => {
        const [url] = request.url().split("#");
        if (!/^(blob:)?http:\/\/(localhost|127\.0\.0\.1|insecure\.test):/.test(url))
          complaints.push(url);
        const body = request.postDataBuffer()?.toString("latin1");
        traffic.push([url, JSON.stringify(request.headers()), body].join("\n"));
      });
    });
    expect(complaints).toEqual([]);
  },

  context: async ({ context, watch }, provide) => {
    watch(context);
    await provide(context);
  },

  // Opens a page on another device: a context that shares nothing with the first.
  device: async ({ browser, watch }, provide) => {
    const contexts = [];
    await provide(async (options) => {
      const context = await browser.newContext(options);
      contexts.push(context);
      watch(context);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

export const connection = { baseUrl: stack.primary };

/** A secret made without a page. */
export async function share(options = {}) {
  const secret = await createSecret(connection, { text: "hunter2", ...options });
  return {
    ...secret,
    ...formatLinks(stack.primary, secret),
    receiptLink: formatReceiptLink(stack.primary, secret),
    receipt: () => getReceipt(connection, secret),
  };
}

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const field = (scope, label) => scope.getByLabel(label, { exact: true });
export const heading = (page) => page.getByRole("heading", { level: 1 });
export const alert = (page) => page.getByRole("main").getByRole("alert");
export const shownSecret = (page) => page.getByRole("region", { name: "Secret", exact: true });
export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
export const copyField = (page, name) =>
  page.getByRole("group", { name, exact: true }).locator("code");

export async function createLink(page) {
  await button(page, "Create link").click();
  return copyField(page, "Link").textContent();
}

export async function reveal(page, link, password) {
  if (link) await page.goto(link);
  if (password) await field(page, "Password or PIN").fill(password);
  await button(page, "Reveal secret").click();
}

export async function download(page, trigger) {
  const [saved] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  return { name: saved.suggestedFilename(), bytes: readFileSync(await saved.path()) };
}

export const storedInBrowser = (page) =>
  page.evaluate(() =>
    JSON.stringify([{ ...localStorage }, { ...sessionStorage }, history.state, location.href]),
  );
