import { device, newUser } from "../support/accounts";
import { problem, random, tally } from "../support/api";
import { addSoftwarePasskey, challengeFor, softwarePasskey } from "../support/authenticator";
import { sql, stack } from "../support/stack";

const base = stack.primary;
const refused = problem(403, "wrong_credentials");
const FAULTS = [
  ["another origin", { origin: "https://evil.example" }],
  ["another RP ID", { rpId: "evil.example" }],
  ["no user verification", { verified: false }],
  ["a challenge that was never issued", { challenge: random() }],
];

let user, passkey;
beforeEach(async () => {
  user = await newUser(base);
  passkey = await addSoftwarePasskey(base, user);
});

const signIn = (assertion) => device(base).auth("callback/passkey", { assertion });
const freshAssertion = async (fault) =>
  passkey.assert({ ...(await challengeFor(device(base), "sign-in")), ...fault });

test("a passkey signs in with no name, and its challenge works once", async () => {
  const assertion = await freshAssertion();
  const replies = await Promise.all([1, 2, 3].map(() => signIn(assertion)));
  expect(tally(replies)).toEqual({ 200: 1, 403: 2 });
  expect(replies.find(({ status }) => status === 200).body.account.id).toBe(user.id);
});

test("a challenge expires", async () => {
  const options = await challengeFor(device(base), "sign-in");
  await sql(
    "UPDATE challenges SET expires_at = expires_at - interval '301 seconds' WHERE value = $1",
    [options.challenge],
  );
  expect(await signIn(passkey.assert(options))).toMatchObject(refused);
});

test.each(FAULTS)("%s neither signs in nor registers", async (_, fault) => {
  expect(await signIn(await freshAssertion(fault))).toMatchObject(refused);
  const registration = softwarePasskey(base).register({
    ...(await challengeFor(user.browser, "account")),
    ...fault,
  });
  expect(
    await user.browser.confirmed(user, "POST", "/account/passkeys", registration),
  ).toMatchObject(refused);
});

test("another key's signature is refused", async () => {
  const forged = softwarePasskey(base).assert(await challengeFor(device(base), "sign-in"));
  expect(await signIn({ ...forged, id: passkey.id })).toMatchObject(refused);
});

test("confirming takes this session's challenge and this account's passkey", async () => {
  const confirm = (browser, assertion) => browser.send("POST", "/account/confirm", { assertion });
  const { browser: stranger } = await newUser(base);
  expect(await confirm(user.browser, await freshAssertion())).toMatchObject(refused);
  expect(
    await confirm(stranger, passkey.assert(await challengeFor(stranger, "account"))),
  ).toMatchObject(refused);
  expect(
    (await confirm(user.browser, passkey.assert(await challengeFor(user.browser, "account"))))
      .status,
  ).toBe(200);
});

test("another account cannot register the same credential", async () => {
  const other = await newUser(base);
  const registration = passkey.register(await challengeFor(other.browser, "account"));
  expect(
    await other.browser.confirmed(other, "POST", "/account/passkeys", registration),
  ).toMatchObject(refused);
});

test("requiring a passkey shuts out the password, and never the owner", async () => {
  const require = (requirePasskey) =>
    user.browser.confirmed(user, "PATCH", "/account", { requirePasskey });
  const remove = () => user.browser.confirmed(user, "DELETE", `/account/passkeys/${passkey.id}`);
  await require(true);
  expect(await device(base).signIn(user)).toMatchObject(refused);
  expect(await remove()).toMatchObject(problem(409, "conflict"));
  expect((await signIn(await freshAssertion())).status).toBe(200);

  await require(false);
  expect((await remove()).status).toBe(204);
  expect(await signIn(await freshAssertion())).toMatchObject(refused);
  expect(await require(true)).toMatchObject(problem(409, "conflict"));
});
