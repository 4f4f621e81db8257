import { writeFileSync } from "node:fs";
import path from "node:path";
import selfsigned from "selfsigned";
import { Webhook } from "standardwebhooks";
import { newUser } from "../support/accounts";
import { api, draft, problem, random } from "../support/api";
import { startInstance } from "../support/instance";
import { startReceiver } from "../support/receiver";
import { startServer, until } from "../support/servers";
import { expire, sql, stack } from "../support/stack";

let receiver;
afterEach(() => receiver.close());

const deliveries = async (server, { id, manageToken }) =>
  (
    await server.send("GET", `/secrets/${id}/deliveries`, undefined, {
      "Sealbin-Manage": manageToken,
    })
  ).body.deliveries;

test("an account's webhook is told each event once, signed, and of nobody else's secrets", async () => {
  receiver = await startReceiver();
  const [server, user] = [api(stack.next), await newUser(stack.next)];
  const add = () =>
    user.browser.confirmed(user, "POST", "/account/webhooks", { url: receiver.url });
  const { body: hook } = await add();
  expect((await add()).body).toEqual(hook);
  const [read, expired, revoked, locked] = await Promise.all(
    ["read", "expired", "revoked", "locked"].map((label) =>
      user.browser.create(user, { label, maxViews: 2 }),
    ),
  );

  await server.open(await server.create());
  const claim = random(16);
  for (const options of [{ claim }, { claim }, {}]) await server.open(read, options);
  await server.revoke(read);
  await expire(expired.id);
  await server.revoke(revoked);
  for (let guess = 0; guess < 10; guess++) await server.open(locked, { openProof: random() });

  await until(() => receiver.received.length >= 6);
  const events = receiver.received.map(({ body, headers }) =>
    new Webhook(hook.secret).verify(body, headers),
  );
  expect(events.map(({ type, data }) => `${data.label} ${type} ${data.viewsLeft}`).sort()).toEqual([
    "expired secret.expired 0",
    "locked secret.locked 0",
    "read secret.burned 0",
    "read secret.opened 0",
    "read secret.opened 1",
    "revoked secret.revoked 0",
  ]);
  expect(
    (await user.browser.send("GET", `/account/webhooks/${hook.id}/deliveries`)).body.deliveries,
  ).toHaveLength(6);
});

// On the shared database, another test's server could take up a stuck delivery and then be stopped.
describe("with a stuck receiver", () => {
  let instance;
  beforeAll(async () => (instance = await startInstance()));
  afterAll(() => instance.stop());

  test("a secret's own webhook gets the events that it chose, and a stuck receiver delays no reveal", async () => {
    receiver = await startReceiver(() => new Promise(() => undefined));
    const server = api(instance.url);
    const secret = await server.create({
      maxViews: 2,
      webhook: { url: receiver.url, events: ["secret.opened"] },
    });
    expect((await server.send("POST", "/secrets", secret.body)).body).toEqual(secret.reply);
    await server.open(secret);
    await until(() => receiver.received.length === 1);
    expect((await server.open(secret)).status).toBe(200);
    await until(() => receiver.received.length === 2);
    expect(await deliveries(server, secret)).toMatchObject([
      { state: "pending", outcome: null },
      { state: "pending", outcome: null },
    ]);
    expect(
      new Webhook(secret.reply.webhookSecret).verify(
        receiver.received[0].body,
        receiver.received[0].headers,
      ).data.id,
    ).toBe(secret.id);
    expect(await deliveries(server, { ...secret, manageToken: random() })).toBeUndefined();
  });

  test("a receiver that hangs or switches protocols holds up nobody else", async () => {
    receiver = await startReceiver(() => [101, { Connection: "Upgrade", Upgrade: "other" }]);
    const stuck = await startReceiver(() => new Promise(() => undefined));
    const server = api(instance.url);
    const [noisy, odd] = [
      await server.create({ maxViews: null, webhook: { url: stuck.url } }),
      await server.create({ webhook: { url: receiver.url } }),
    ];
    for (let view = 0; view < 40; view++) await server.open(noisy);
    await server.revoke(odd);
    await until(async () => (await deliveries(server, odd))[0].outcome);
    expect((await deliveries(server, noisy)).filter(({ outcome }) => outcome)).toEqual([]);
    stuck.close();
  });
});

test("an event is rolled back with its cause", async () => {
  receiver = await startReceiver();
  const server = api(stack.primary);
  const secret = await server.create({ webhook: { url: receiver.url } });
  await sql(`BEGIN; UPDATE secrets SET views = 1 WHERE id = '${secret.id}'; ROLLBACK`);
  expect(await deliveries(server, secret)).toEqual([]);
});

describe("on an instance of its own", () => {
  const DATABASE_URL = stack.env.DATABASE_URL.replace(/postgres$/, "webhooks");
  let instance;
  const start = async (env) => {
    instance = await startServer({
      folder: stack.folder,
      env: { ...stack.env, DATABASE_URL, ...env },
    });
    return api(instance.url);
  };
  const attempted = (server, secret, attempts) =>
    until(async () =>
      (await deliveries(server, secret)).find(
        (delivery) => delivery.outcome && delivery.attempts === attempts,
      ),
    );
  beforeAll(() => sql("CREATE DATABASE webhooks"));
  afterEach(() => instance.stop());

  test("a redirect is not followed, and the retry comes over HTTPS after a restart", async () => {
    const { cert, private: key } = selfsigned.generate(
      [{ name: "commonName", value: "localhost" }],
      {
        keySize: 2048,
        algorithm: "sha256",
        extensions: [{ name: "subjectAltName", altNames: [{ type: 2, value: "localhost" }] }],
      },
    );
    const env = { NODE_EXTRA_CA_CERTS: path.join(stack.folder, "receiver.pem") };
    writeFileSync(env.NODE_EXTRA_CA_CERTS, cert);
    const answers = [[307, { Location: "/elsewhere" }], [200]];
    receiver = await startReceiver(() => answers.shift(), { cert, key });

    let server = await start(env);
    const secret = await server.create({
      webhook: { url: `https://localhost:${receiver.port}/hook` },
    });
    await server.revoke(secret);
    expect(await attempted(server, secret, 1)).toMatchObject({
      state: "pending",
      outcome: expect.stringContaining("not followed"),
    });
    await instance.stop("SIGKILL");
    server = await start(env);
    await until(async () => (await deliveries(server, secret))[0].state === "delivered");
    const [first, second] = receiver.received;
    expect([second.path, second.headers["webhook-id"], second.body]).toEqual([
      "/hook",
      first.headers["webhook-id"],
      first.body,
    ]);
  });

  test("a server that is stopped does not wait for a stuck receiver, and leaves the event due", async () => {
    receiver = await startReceiver(() => new Promise(() => undefined));
    const server = await start();
    await server.revoke(await server.create({ webhook: { url: receiver.url } }));
    await until(() => receiver.received.length === 1);
    expect(await instance.stop()).toBe(0);
    expect(
      await sql(
        "DELETE FROM deliveries WHERE next_attempt_at IS NOT NULL RETURNING outcome",
        [],
        DATABASE_URL,
      ),
    ).toEqual([{ outcome: "The server stopped waiting for the answer" }]);
  });

  test("without the operator's leave, a local receiver is refused by address and by name, until it is given up", async () => {
    receiver = await startReceiver();
    const server = await start({ SEALBIN_WEBHOOK_NETWORKS: "" });
    for (const url of [receiver.url, receiver.url.replace("http", "https")]) {
      expect(await server.send("POST", "/secrets", draft({ webhook: { url } }).body)).toMatchObject(
        problem(400, "invalid_request"),
      );
    }
    const secret = await server.create({ webhook: { url: `https://localhost:${receiver.port}/` } });
    await server.revoke(secret);
    expect((await attempted(server, secret, 1)).outcome).toContain(
      "only over HTTPS to public addresses",
    );
    await sql(
      "UPDATE deliveries SET attempts = 8, next_attempt_at = now() WHERE NOT delivered",
      [],
      DATABASE_URL,
    );
    await until(async () => (await deliveries(server, secret))[0].state === "failed");
  });
});
