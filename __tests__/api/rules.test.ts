import { createSecret, revokeSecret } from "@/lib/client";
import { newUser } from "../support/accounts";
import { api, draft, problem, random } from "../support/api";
import { sealbin, send } from "../support/cli";
import { filesOnDisk, noise } from "../support/files";
import { BEHIND_PROXY, from } from "../support/instance";
import { userWithApiKey } from "../support/real-account";
import { until } from "../support/servers";
import { ageClaims, expire, secretRow, stack, startReplica } from "../support/stack";

const PROXY_SECRET = random();
let proxied;
beforeAll(async () => {
  proxied = await startReplica({
    ...BEHIND_PROXY,
    SEALBIN_PROXY_SECRET: PROXY_SECRET,
    SEALBIN_COUNTRY_HEADER: "Country",
    SEALBIN_ASN_HEADER: "Asn",
  });
});
afterAll(() => proxied.stop());

const reader = (address, more) =>
  api(proxied.url, from(address, { "Sealbin-Proxy-Secret": PROXY_SECRET, ...more }));
const direct = api(stack.primary);
const blocked = problem(403, "blocked");
const inSeconds = (seconds) => new Date(Date.now() + seconds * 1000).toISOString();

test.each([
  ["192.0.2.7", "192.0.2.7", "192.0.2.8"],
  ["192.0.2.77/24", "::ffff:192.0.2.1", "192.0.3.1"],
  ["::ffff:192.0.2.0/120", "192.0.2.200", "::c000:2c8"],
  ["2001:DB8:1::/48", "2001:db8:1:ffff::1", "2001:db8:2::1"],
  ["0.0.0.0/0", "203.0.113.1", "2001:db8::1"],
  ["::/0", "2001:db8::1", "unknown"],
])("the rule %s admits %s and blocks %s, who spends nothing", async (rule, inside, outside) => {
  const secret = await direct.create({ allow: { ips: [rule] } });
  expect(await reader(outside).peek(secret)).toMatchObject(blocked);
  expect(await reader(outside).open(secret)).toMatchObject(blocked);
  expect(await reader(outside).open(secret, { openProof: random() })).toMatchObject(blocked);
  expect((await reader(inside).peek(secret)).body).toMatchObject({
    viewsLeft: 1,
    attemptsLeft: 10,
  });

  const claim = random(16);
  expect((await reader(inside).open(secret, { claim })).status).toBe(200);
  await ageClaims(secret.id, "100 seconds");
  expect(await reader(outside).open(secret, { claim })).toMatchObject(blocked);
  await ageClaims(secret.id, "100 seconds");
  expect((await reader(inside).open(secret, { claim })).status).toBe(200);
  expect(
    await reader(outside).send("GET", `/secrets/${secret.id}/chunks/0`, undefined, {
      "Sealbin-Claim": claim,
    }),
  ).toMatchObject(blocked);
  await direct.finish(secret, claim);
  expect((await secretRow(secret.id)).allow_ips).toBeNull();
});

test("a reader must match every list, and what is unknown matches nothing", async () => {
  const secret = await reader("192.0.2.1").create({
    allow: { countries: ["de", "FR"], asns: [64496] },
  });
  const statusFor = async (headers) => (await reader("192.0.2.1", headers).peek(secret)).status;
  expect(await statusFor({ Country: "DE", Asn: "AS64496" })).toBe(200);
  for (const headers of [
    { Country: "US", Asn: "64496" },
    { Country: "DE", Asn: "1" },
    { Country: "DE" },
    {},
  ]) {
    expect(await statusFor(headers)).toBe(403);
  }
});

test("a forged header changes nothing", async () => {
  const secret = await reader("192.0.2.1").create({ allow: { ips: ["192.0.2.1"] } });
  const forged = from("192.0.2.1", {
    "Sealbin-Peer": "192.0.2.1",
    "X-Real-IP": "192.0.2.1",
    "X-Vercel-Forwarded-For": "192.0.2.1",
    "Sealbin-Proxy-Secret": "guess",
  });
  for (const base of [stack.primary, stack.next, proxied.url])
    expect(await api(base, forged).open(secret)).toMatchObject(blocked);
  expect(await reader("192.0.2.1, 198.51.100.1").open(secret)).toMatchObject(blocked);
});

test.each([
  [stack.next, { ips: ["192.0.2.1"] }, "not set up"],
  [stack.primary, { countries: ["DE"] }, "not set up"],
  [stack.primary, { asns: [64496] }, "not set up"],
  [stack.primary, { ips: [] }, "1 to 100"],
  [stack.primary, { ips: ["192.0.2.0/33"] }, "CIDR"],
  [stack.primary, { countries: ["UK"] }, "GB"],
  [stack.primary, { ip: ["192.0.2.1"] }, "not a field"],
])("a rule that cannot be kept is refused (case %#)", async (base, allow, reason) => {
  const detail = expect.stringContaining(reason);
  expect(await api(base).send("POST", "/secrets", draft({ allow }).body)).toMatchObject(
    problem(400, "invalid_request", { detail }),
  );
});

test("a bad option is refused before a file's first byte", async () => {
  const onProgress = jest.fn();
  const secret = {
    files: [{ name: "a", content: noise(1) }],
    allow: { countries: ["DE"] },
    onProgress,
  };
  await expect(createSecret(secret, { baseUrl: stack.primary })).rejects.toThrow("not set up");
  expect(onProgress).not.toHaveBeenCalled();
});

test("a secret cannot be read before its time, which must come before its expiry", async () => {
  const notBefore = inSeconds(600);
  const early = await direct.create({ notBefore });
  expect(await direct.open(early)).toMatchObject(problem(403, "not_yet", { notBefore }));
  expect((await direct.receipt(early)).body).toMatchObject({ state: "waiting", failedAttempts: 0 });
  expect((await direct.open(await direct.create({ notBefore: inSeconds(-1) }))).status).toBe(200);
  expect(
    (await direct.send("POST", "/secrets", draft({ notBefore, expiresIn: 300 }).body)).status,
  ).toBe(400);
});

test("a recipient may destroy a secret only if its sender said so", async () => {
  const destroy = ({ id, linkProof }) =>
    direct.send("POST", `/secrets/${id}/destroy`, { linkProof });
  const [allowed, kept] = [
    await direct.create({ recipientMayDestroy: true }),
    await direct.create(),
  ];
  expect(await destroy(kept)).toMatchObject(problem(403, "forbidden"));
  expect((await destroy({ ...allowed, linkProof: random() })).status).toBe(404);
  expect((await destroy(allowed)).status).toBe(204);
  expect((await direct.receipt(allowed)).body).toMatchObject({
    state: "revoked",
    revokedBy: "recipient",
  });
});

test("a no-trace secret has no receipt, times or owner, and however it ends leaves the same bare id", async () => {
  const { bearer } = await userWithApiKey(stack.primary);
  const sender = api(stack.primary, { Authorization: `Bearer ${bearer}` });
  const [read, revoked, expired] = await Promise.all(
    [1, 2, 3].map(() => sender.create({ noTrace: true, kdf: "argon2id-1" })),
  );
  const claim = random(16);
  await direct.open(read, { openProof: random() });
  await direct.open(read, { claim });
  expect(await secretRow(read.id)).toMatchObject({
    owner_id: null,
    opened_at: [],
    failed_attempts: 0,
    created_at: new Date(0),
    updated_at: new Date(0),
  });
  expect((await direct.receipt(read)).status).toBe(404);

  await direct.finish(read, claim);
  await direct.revoke(revoked);
  await expire(expired.id);
  await until(async () => (await secretRow(expired.id)).envelope === null);
  const rows = await Promise.all([read, revoked, expired].map(({ id }) => secretRow(id)));
  expect(
    new Set(
      rows.map((row) =>
        JSON.stringify({ ...row, id: "", expires_at: row.expires_at.getTime() % 86_400_000 }),
      ),
    ).size,
  ).toBe(1);
  expect(rows[0].link_verifier).toHaveLength(0);
  expect(await direct.send("POST", "/secrets", read.body)).toMatchObject(problem(409, "id_taken"));

  const user = await newUser(stack.primary);
  await expect(user.browser.create(user, { noTrace: true })).rejects.toThrow("400");
});

test("a no-trace secret's files are gone by the time its revoke returns", async () => {
  const { id, receiptLink } = await createSecret(
    { files: [{ name: "a", content: noise(9) }] },
    { baseUrl: stack.primary, noTrace: true },
  );
  const { body_key } = await secretRow(id);
  await revokeSecret(receiptLink);
  expect(await filesOnDisk(body_key)).toEqual([]);
});

test("the command sets the same rules", async () => {
  const get = async (...flags) =>
    (await sealbin(["get", (await send(["-t", "x", ...flags])).link])).code;
  expect(
    await Promise.all([
      get("--allow-ip", "192.0.2.0/24", "--allow-ip", "127.0.0.1", "--no-trace"),
      get("--allow-ip=192.0.2.1"),
      get("--not-before=1h"),
    ]),
  ).toEqual([0, 7, 7]);
  expect(await sealbin(["send", "-t", "x", "--allow-ip", ""])).toMatchObject({
    code: 2,
    stdout: "",
  });
  const { link, key } = (await send(["-t", "x", "--recipient-may-destroy"])).split;
  expect((await sealbin(["revoke", "-", "--key", key], { input: link })).stderr).toBe(
    "Destroyed.\n",
  );
});
