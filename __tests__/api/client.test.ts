import * as sdk from "@/lib/client";
import { createSecret } from "@/lib/client/create";
import { getReceipt } from "@/lib/client/manage";
import { openSecret, peekSecret } from "@/lib/client/open";
import { flakyProxy } from "../support/flaky-proxy";
import { stack } from "../support/stack";

const direct = { baseUrl: stack.primary };
let proxy;
afterEach(() => proxy.close());

test("with two replies in three lost, a create is one secret, a typo one try and an open one view", async () => {
  let calls = 0;
  proxy = await flakyProxy(stack.primary, () => (++calls % 3 ? "drop" : undefined));
  const secret = await createSecret(proxy, { text: "hunter2", password: "482913" });
  await expect(openSecret(proxy, secret, { password: "482914" })).rejects.toMatchObject({
    code: "wrong_password",
    facts: { attemptsLeft: 9 },
  });
  expect(await openSecret(proxy, secret, { password: "482913" })).toMatchObject({
    text: "hunter2",
    viewsLeft: 0,
  });
  expect(await getReceipt(direct, secret)).toMatchObject({ views: 1, failedAttempts: 1 });
});

test("a first try that arrives after its retry has finished spends no second view", async () => {
  const secret = await createSecret(direct, { text: "x", maxViews: 3 });
  let delayed;
  proxy = await flakyProxy(stack.primary, (request) =>
    delayed ? undefined : ((delayed = request), { status: 504 }),
  );
  await (await openSecret(proxy, secret)).finish();
  expect(
    (await fetch(stack.primary + delayed.url, { method: "POST", body: delayed.body })).status,
  ).toBe(200);
  expect((await getReceipt(direct, secret)).viewsLeft).toBe(2);
});

test("a reader who loses the reply and then the allowed network is given the claim to come back with", async () => {
  const { link } = await sdk.createSecret({ text: "hunter2" }, direct);
  const blocked = { status: 403, body: JSON.stringify({ code: "blocked", detail: "Outside." }) };
  const verdicts = ["drop", blocked];
  proxy = await flakyProxy(stack.primary, ({ url }) => url.endsWith("/open") && verdicts.shift());
  const { code, facts } = await sdk
    .openSecret(link.replace(stack.primary, proxy.baseUrl))
    .catch((error) => error);
  expect(code).toBe("blocked");
  await expect(sdk.openSecret(link)).rejects.toMatchObject({ code: "burned" });
  expect((await sdk.openSecret(link, { claim: facts.claim })).text).toBe("hunter2");
});

test("a gateway's error page is tried again", async () => {
  const secret = await createSecret(direct, { text: "x" });
  const answers = [
    { status: 502, body: "<h1>Bad gateway</h1>" },
    { status: 503, body: JSON.stringify({ code: "no_upstream", detail: "Soon." }) },
    { status: 200, body: "<h1>Log in to Wi-Fi</h1>" },
  ];
  proxy = await flakyProxy(stack.primary, () => answers.shift());
  expect(await peekSecret(proxy, secret)).toMatchObject({ viewsLeft: 1 });
});

test("a long Retry-After is handed to the caller at once", async () => {
  const body = JSON.stringify({ code: "rate_limited", detail: "Wait." });
  const decide = jest.fn(() => ({ status: 429, headers: { "Retry-After": "45" }, body }));
  proxy = await flakyProxy(stack.primary, decide);
  await expect(createSecret(proxy, { text: "x" })).rejects.toMatchObject({
    facts: { retryAfter: 45 },
  });
  expect(decide).toHaveBeenCalledTimes(1);
});

test("a later server's new error reaches the caller as it is, at once", async () => {
  const body = JSON.stringify({ code: "on_holiday", detail: "Back soon." });
  const decide = jest.fn(() => ({ status: 403, body }));
  proxy = await flakyProxy(stack.primary, decide);
  await expect(createSecret(proxy, { text: "x" })).rejects.toMatchObject({
    code: "on_holiday",
    message: "Back soon.",
  });
  expect(decide).toHaveBeenCalledTimes(1);
});

test("an abort ends the retries", async () => {
  const controller = new AbortController();
  proxy = await flakyProxy(stack.primary, () => (controller.abort(), "drop"));
  await expect(
    createSecret({ ...proxy, signal: controller.signal }, { text: "x" }),
  ).rejects.toMatchObject({
    name: "AbortError",
  });
});
