import { device, newName, newSlot, newUser } from "../support/accounts";
import { random, tally } from "../support/api";
import { startReplica } from "../support/stack";

let server;
beforeAll(
  async () =>
    (server = await startReplica({
      SEALBIN_RATE_LIMIT: "on",
      SEALBIN_TRUSTED_PROXIES: "127.0.0.1",
    })),
);
afterAll(() => server.stop());

const from = (host) => ({ "X-Forwarded-For": `198.51.100.${host}` });
const guess = (username, host) =>
  device(server.url, from(host)).signIn({ username, password: newSlot() });
const guessOften = async (times, username, host) =>
  tally(await Promise.all(Array.from({ length: times }, () => guess(username, host))));

test("an address gets ten guesses at a name, real or not, and the owner still gets in", async () => {
  const user = await newUser(server.url, from(10));
  expect(await guessOften(13, user.username, 10)).toEqual({ 403: 10, 429: 3 });
  expect(await guessOften(13, newName(), 10)).toEqual({ 403: 10, 429: 3 });
  expect((await device(server.url, from(10)).signIn(user)).status).toBe(429);

  // From another address, and from the guesser's own in a browser that has signed in before.
  expect((await device(server.url, from(11)).signIn(user)).status).toBe(200);
  expect((await user.browser.signIn(user)).status).toBe(200);
});

test("guessing from many addresses leaves each new one two tries, enough for the owner", async () => {
  const user = await newUser(server.url, from(20));
  for (const host of [21, 22, 23, 24, 25]) await guessOften(10, user.username, host);
  expect(await guessOften(5, user.username, 26)).toEqual({ 403: 2, 429: 3 });
  expect((await device(server.url, from(27)).signIn(user)).status).toBe(200);
});

test("a stolen session gets ten guesses at the password", async () => {
  const { browser } = await newUser(server.url, from(30));
  const replies = Array.from({ length: 12 }, () =>
    browser.send("POST", "/account/confirm", { proof: random() }),
  );
  expect(tally(await Promise.all(replies))).toEqual({ 403: 10, 429: 2 });
});

test("whoever has used up their tries can still recover and sign in", async () => {
  const user = await newUser(server.url, from(40));
  await guessOften(10, user.username, 41);
  const [browser, password] = [device(server.url, from(41)), newSlot()];
  await browser.send("POST", "/recovery", {
    proof: user.recovery.proof,
    password: password.stored,
    recovery: newSlot().stored,
  });
  expect((await browser.signIn({ ...user, password })).status).toBe(200);
});

test("calls from another site's page are refused before they are counted", async () => {
  const visitor = device(server.url, from(50));
  for (let call = 0; call < 101; call++) {
    expect(
      (await visitor.send("POST", "/accounts", {}, { "Sec-Fetch-Site": "cross-site" })).status,
    ).toBe(403);
  }
  expect((await visitor.send("POST", "/accounts", {})).status).toBe(400);
});
