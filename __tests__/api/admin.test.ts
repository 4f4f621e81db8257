import { Webhook } from "standardwebhooks";
import { collectReplies, createRequest, sendReply, createSecret, getReceipt } from "@/lib/client";
import { operations } from "@/lib/protocol/operations";
import { device, newUser } from "../support/accounts";
import { api, draft, problem, random } from "../support/api";
import { BEHIND_PROXY, from, startInstance } from "../support/instance";
import { userWithApiKey } from "../support/real-account";
import { startReceiver } from "../support/receiver";
import { until } from "../support/servers";

const WEBHOOK_SECRET = `whsec_${Buffer.alloc(32, 7).toString("base64")}`;
let instance, receiver, anyone, admin;
beforeAll(async () => {
  receiver = await startReceiver();
  instance = await startInstance({
    ...BEHIND_PROXY,
    SEALBIN_ADMIN_NETWORKS: "198.51.100.0/24",
    SEALBIN_WEBHOOK_URL: receiver.url,
    SEALBIN_WEBHOOK_NETWORKS: "127.0.0.1",
    SEALBIN_WEBHOOK_SECRET: WEBHOOK_SECRET,
  });
  anyone = api(instance.url);
  admin = await newUser(instance.url, from("198.51.100.1"));
  expect(await admin.browser.send("GET", "/admin")).toMatchObject(problem(403, "forbidden"));
  await instance.admin("promote", admin.username.toUpperCase());
});
afterAll(() => instance.stop().then(receiver.close));

const overview = async () => (await admin.browser.send("GET", "/admin")).body;

test("every admin call is refused to others, and to admins outside their networks", async () => {
  const { browser: ordinary } = await newUser(instance.url, from("198.51.100.2"));
  for (const { call } of Object.values(operations).filter(({ access }) => access === "admin")) {
    const [method, path] = call.replace("{id}", "x").split(" ");
    expect((await anyone.send(method, path)).status).toBe(401);
    expect(await ordinary.send(method, path)).toMatchObject(problem(403, "forbidden"));
    expect(await admin.browser.send(method, path, undefined, from("192.0.2.1"))).toMatchObject(
      problem(403, "forbidden"),
    );
  }
});

test("a report reaches the admin and the instance's webhook, and a takedown closes it", async () => {
  const secret = await anyone.create({ maxViews: 2 });
  const report = (linkProof) =>
    anyone.send("POST", `/secrets/${secret.id}/report`, { linkProof, reason: "phishing" });
  expect([
    (await report(random())).status,
    (await report(secret.linkProof)).status,
    (await report(secret.linkProof)).status,
  ]).toEqual([404, 204, 204]);
  expect((await overview()).reports).toMatchObject([
    { secretId: secret.id, reason: "phishing", isLive: true },
  ]);

  await admin.browser.send("POST", "/admin/takedowns", { id: secret.id });
  expect((await anyone.receipt(secret)).body).toMatchObject({
    state: "revoked",
    revokedBy: "operator",
  });
  const { reports, audit } = await overview();
  expect([reports, audit[0]]).toMatchObject([
    [],
    { actor: admin.username, action: "took down", target: secret.id },
  ]);

  const ours = () => receiver.received.filter(({ event }) => event.data.id === secret.id);
  await until(() => ours().length === 2);
  expect(
    ours()
      .map(({ body, headers }) => new Webhook(WEBHOOK_SECRET).verify(body, headers).type)
      .sort(),
  ).toEqual(["report.created", "secret.revoked"]);
});

test("a suspended account is signed out, kept out and loses its keys, until it is reinstated", async () => {
  const user = await userWithApiKey(instance.url);
  const secret = await user.browser.create(user);
  const request = await createRequest(
    { prompt: "x", many: true },
    { baseUrl: instance.url, apiKey: user.apiKey },
  );
  await sendReply(request.link, { text: "x" });
  const withKey = () =>
    api(instance.url, { Authorization: `Bearer ${user.bearer}` }).send(
      "POST",
      "/secrets",
      draft().body,
    );
  await admin.browser.send("PUT", "/admin/suspensions", {
    username: user.username,
    suspended: true,
    revokeSecrets: true,
  });
  expect([
    await user.browser.isSignedIn(),
    (await withKey()).status,
    (await anyone.peek(secret)).status,
  ]).toEqual([false, 401, 410]);
  expect(await device(instance.url).signIn(user)).toMatchObject(problem(403, "suspended"));
  expect(
    await anyone.send(
      "PUT",
      `/secrets/${secret.id}/expiry`,
      { linkProof: secret.linkProof, expiresIn: 60 },
      { "Sealbin-Manage": secret.manageToken },
    ),
  ).toMatchObject(problem(403, "suspended"));

  await expect(collectReplies(request)).rejects.toMatchObject({ code: "mailbox_closed" });

  await instance.admin("reinstate", user.username);
  expect([(await user.browser.signIn(user)).status, (await withKey()).status]).toEqual([200, 201]);
  expect(
    (
      await admin.browser.send("PUT", "/admin/suspensions", {
        username: admin.username,
        suspended: true,
      })
    ).status,
  ).toBe(409);
});

test("use is counted by day", async () => {
  const today = async () => {
    await admin.browser.send("POST", "/admin/sweep");
    const { days } = await overview();
    return ["created", "opened"].map((key) => days.reduce((sum, day) => sum + day[key], 0));
  };
  const [created, opened] = await today();
  await anyone.create();
  await anyone.open(await anyone.create());
  await until(async () => (await today()).join() === [created + 2, opened + 1].join());
});

test("the command takes down by link without recording its key, and revokes all after a restore", async () => {
  const [first, second] = [
    await createSecret({ text: "x" }, { baseUrl: instance.url }),
    await anyone.create(),
  ];
  expect((await instance.admin("takedown", first.shortLink)).code).toBe(0);
  expect((await getReceipt(first.receiptLink)).state).toBe("revoked");
  expect((await instance.admin("takedown", "a".repeat(26))).code).toBe(3);
  const { stdout } = await instance.admin("audit");
  expect([stdout.includes(first.id), stdout.includes(first.split.key)]).toEqual([true, false]);

  expect((await instance.admin("revoke-all")).code).toBe(2);
  await instance.admin("revoke-all", "--yes");
  expect([(await anyone.peek(second)).status, await admin.browser.isSignedIn()]).toEqual([
    410,
    false,
  ]);
});
