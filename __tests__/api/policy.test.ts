import { createSecret, openSecret } from "@/lib/client";
import { solveWork } from "@/lib/client/work";
import { draftUser, newUser } from "../support/accounts";
import { api, draft, problem, random } from "../support/api";
import { send } from "../support/cli";
import { MiB, noise } from "../support/files";
import { BEHIND_PROXY, from, startInstance } from "../support/instance";
import { userWithApiKey } from "../support/real-account";
import { stack, startReplica } from "../support/stack";

let server;
afterEach(() => server.stop());

const create = (caller, overrides) => caller.send("POST", "/secrets", draft(overrides).body);
const startUpload = (caller, body = {}, { id, manageToken } = draft()) =>
  caller.send("PUT", `/secrets/${id}/upload`, body, { "Sealbin-Manage": manageToken });

test("with anonymous creation off, creating takes an account and reading does not", async () => {
  server = await startReplica({ SEALBIN_ANONYMOUS: "off" });
  const [anyone, user] = [api(server.url), await userWithApiKey(server.url)];
  expect(await create(anyone)).toMatchObject(problem(401, "account_required"));
  expect(await startUpload(anyone)).toMatchObject(problem(401, "account_required"));
  expect((await create(anyone, { accountId: user.id })).status).toBe(401);

  const unlinked = await user.browser.create(user, { vault: undefined, accountId: user.id });
  expect((await user.browser.entries()).entries).toEqual([]);
  expect((await anyone.open(unlinked)).status).toBe(200);
  const { link } = await createSecret({ text: "x" }, { baseUrl: server.url, apiKey: user.apiKey });
  expect((await openSecret(link)).text).toBe("x");
});

test("the longest expiry and a required password are enforced", async () => {
  server = await startReplica({ SEALBIN_MAX_EXPIRY: "1h", SEALBIN_REQUIRE_PASSWORD: "on" });
  const [anyone, kdf] = [api(server.url), "argon2id-1"];
  expect(await create(anyone)).toMatchObject(problem(400, "password_required"));
  const secret = await anyone.create({ kdf });
  expect(Date.parse(secret.reply.expiresAt) - Date.now()).toBeLessThanOrEqual(3_600_001);
  const tooLong = problem(400, "invalid_request", { detail: expect.stringContaining("1 hour") });
  for (const expiry of [
    { expiresIn: 3601 },
    { expiresAt: new Date(Date.now() + 7_200_000).toISOString() },
  ]) {
    expect(await create(anyone, { kdf, ...expiry })).toMatchObject(tooLong);
    expect(await startUpload(anyone, { options: { kdf, ...expiry } })).toMatchObject(tooLong);
    expect(
      await anyone.send(
        "PUT",
        `/secrets/${secret.id}/expiry`,
        { linkProof: secret.linkProof, ...expiry },
        { "Sealbin-Manage": secret.manageToken },
      ),
    ).toMatchObject(tooLong);
  }
  const notBefore = new Date(Date.now() + 7_200_000).toISOString();
  expect(await startUpload(anyone, { options: { kdf, notBefore } })).toMatchObject(tooLong);
});

test("sizes and daily quotas differ for anonymous callers, accounts and trusted networks", async () => {
  server = await startReplica({
    ...BEHIND_PROXY,
    SEALBIN_TRUSTED_NETWORKS: "198.51.100.0/24",
    SEALBIN_MAX_ANONYMOUS_SIZE: "1MiB",
    SEALBIN_MAX_TRUSTED_SIZE: "4MiB",
    SEALBIN_ANONYMOUS_QUOTA: "8KiB",
    SEALBIN_ACCOUNT_QUOTA: "12KiB",
    SEALBIN_TRUSTED_QUOTA: "3MiB",
  });
  const [outside, trusted, user] = [
    api(server.url, from("192.0.2.50")),
    api(server.url, from("198.51.100.50")),
    await newUser(server.url),
  ];
  const countCreates = async (caller, overrides) => {
    let made = 0;
    while (made < 5 && (await create(caller, overrides)).status === 201) made++;
    return made;
  };
  expect([
    await countCreates(outside),
    await countCreates(user.browser, { accountId: user.id }),
  ]).toEqual([2, 3]);
  expect(await create(outside)).toMatchObject(problem(413, "quota_exceeded"));
  expect(await startUpload(outside, { bodySize: 2 * MiB })).toMatchObject(
    problem(413, "too_large"),
  );
  expect(await startUpload(trusted, { bodySize: 4 * MiB })).toMatchObject(
    problem(413, "quota_exceeded"),
  );

  const nearQuota = api(server.url, from("192.0.2.51"));
  const [, last] = [await nearQuota.create(), await nearQuota.create()];
  expect((await nearQuota.send("POST", "/secrets", last.body)).status).toBe(200);
  const { envelope, openVerifier, kdf } = last.body;
  expect(
    await nearQuota.send(
      "PUT",
      `/secrets/${last.id}/content`,
      { linkProof: last.linkProof, envelope, openVerifier, kdf },
      { "Sealbin-Manage": last.manageToken },
    ),
  ).toMatchObject(problem(413, "quota_exceeded"));

  const refused = api(server.url, from("192.0.2.52"));
  const stranger = { "Sealbin-Manage": draft().manageToken };
  const replacement = { linkProof: last.linkProof, envelope, openVerifier, kdf };
  expect(
    (await refused.send("PUT", `/secrets/${last.id}/content`, replacement, stranger)).status,
  ).toBe(404);
  expect((await create(refused, { expiresAt: new Date(0).toISOString() })).status).toBe(400);
  expect(await countCreates(refused)).toBe(2);

  const secret = draft();
  await startUpload(trusted, {}, secret);
  const put = (index) =>
    trusted.send("PUT", `/secrets/${secret.id}/chunks/${index}`, noise(2 * MiB + 16), {
      "Sealbin-Manage": secret.manageToken,
    });
  expect([(await put(0)).status, (await put(1)).body.code]).toEqual([204, "quota_exceeded"]);
});

test("proof of work is asked of anonymous senders, for each secret, and the SDK and command do it unseen", async () => {
  server = await startReplica({
    ...BEHIND_PROXY,
    SEALBIN_PROOF_OF_WORK: "16",
    SEALBIN_TRUSTED_NETWORKS: "198.51.100.1",
  });
  const required = problem(403, "work_required", { workBits: 16 });
  const { body } = draft();
  const worker = api(server.url, {
    "Sealbin-Work": await solveWork(body.id, body.manageVerifier, 16),
  });
  expect(await api(server.url).send("POST", "/secrets", body)).toMatchObject(required);
  expect((await worker.send("POST", "/secrets", body)).status).toBe(201);
  expect(await startUpload(api(server.url))).toMatchObject(required);
  expect((await create(api(server.url, from("198.51.100.1")))).status).toBe(201);

  expect(
    (await createSecret({ files: [{ name: "a", content: noise(1) }] }, { baseUrl: server.url }))
      .maxViews,
  ).toBe(1);
  expect((await send(["-t", "x", "--url", server.url])).maxViews).toBe(1);
});

test("only listed origins get CORS, and never with cookies", async () => {
  const Origin = "https://app.example.com";
  server = await startReplica({ SEALBIN_CORS_ORIGINS: `${Origin}/` });
  const preflight = async (base, origin) =>
    (
      await api(base, { Origin: origin, "Access-Control-Request-Method": "POST" }).send(
        "OPTIONS",
        "/secrets",
      )
    ).headers.get("access-control-allow-origin");
  expect([
    await preflight(server.url, Origin),
    await preflight(server.url, "https://evil.example"),
    await preflight(stack.next, Origin),
  ]).toEqual([Origin, null, null]);

  const { status, headers } = await create(
    api(server.url, { Origin, "Sec-Fetch-Site": "cross-site" }),
  );
  expect([
    status,
    headers.get("access-control-allow-origin"),
    headers.get("access-control-allow-credentials"),
  ]).toEqual([201, Origin, null]);
  expect(
    (
      await create(
        api(server.url, { Origin: "https://evil.example", "Sec-Fetch-Site": "cross-site" }),
      )
    ).status,
  ).toBe(403);
  const { browser } = await newUser(server.url);
  expect(await browser.send("POST", "/vault/revoke", { ids: [] }, { Origin })).toMatchObject(
    problem(403, "cross_site"),
  );
});

describe("signing up", () => {
  const signUp = (more) =>
    api(server.url).send("POST", "/accounts", { ...draftUser().body, ...more });
  const invitation = async (...flags) =>
    (await server.admin("invite", ...flags)).stdout.trim().split("#")[1];
  const closed = problem(403, "sign_up_closed");

  test("by invitation takes one each, which a taken name does not use up", async () => {
    server = await startInstance({ SEALBIN_SIGN_UP: "invite" });
    const [first, second] = [await invitation(), await invitation()];
    expect(await signUp()).toMatchObject(closed);
    const replies = await Promise.all([
      signUp({ invitation: first, username: "ada" }),
      signUp({ invitation: first, username: "ada" }),
    ]);
    expect(replies.map(({ status }) => status).sort()).toEqual([204, 403]);
    expect((await signUp({ invitation: second, username: "ADA" })).status).toBe(409);
    expect((await signUp({ invitation: second })).status).toBe(204);
    expect(await server.sql("SELECT FROM accounts WHERE is_admin")).toEqual([]);
  });

  test("when closed admits only an admin: the first by the setting's code, and others by the command's", async () => {
    const code = random();
    server = await startInstance({ SEALBIN_SIGN_UP: "closed", SEALBIN_FIRST_ADMIN_CODE: code });
    for (const refused of [{}, { invitation: await invitation() }, { isAdmin: true }])
      expect(await signUp(refused)).toMatchObject(closed);
    expect((await signUp({ viaOidc: true })).status).toBe(401);
    expect((await signUp({ invitation: code })).status).toBe(204);
    expect(await signUp({ invitation: code })).toMatchObject(closed);
    expect((await signUp({ invitation: await invitation("--admin") })).status).toBe(204);
    expect(await server.sql("SELECT FROM accounts WHERE is_admin")).toHaveLength(2);
  });
});
