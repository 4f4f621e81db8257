import { createSecret, getReceipt, openSecret, peekSecret } from "@/lib/client";
import { fromBase64url } from "@/lib/crypto/bytes";
import { parseLink } from "@/lib/crypto/link";
import { openEntry } from "@/lib/crypto/vault/entry";
import { operations } from "@/lib/protocol/operations";
import { api, draft, problem, random } from "../support/api";
import { flakyProxy } from "../support/flaky-proxy";
import { findLeaks } from "../support/leaks";
import { userWithApiKey } from "../support/real-account";
import { dumpDatabase, readLogs, sql, stack, startReplica } from "../support/stack";

const baseUrl = stack.primary;
let user, withKey;
beforeEach(async () => {
  user = await userWithApiKey(baseUrl);
  withKey = api(baseUrl, { Authorization: `Bearer ${user.bearer}` });
});

test("a secret made with a key is in its owner's vault: with its link from the SDK, and bare otherwise", async () => {
  const { link, receiptLink } = await createSecret(
    { text: "x", subject: "From CI", label: "deploy" },
    { baseUrl, apiKey: user.apiKey },
  );
  const bare = await api(stack.next, { Authorization: `bearer ${user.apiKey}` }).create();
  const [newest, sealed] = (await user.browser.entries()).entries;
  expect(newest).toMatchObject({ id: bare.id, entry: null });
  expect(await openEntry(user.keys, sealed.id, fromBase64url(sealed.entry))).toMatchObject({
    ...(await parseLink(link)),
    subject: "From CI",
  });
  expect([sealed.label, (await getReceipt(receiptLink)).label]).toEqual(["deploy", "deploy"]);
  expect(findLeaks((await dumpDatabase()) + readLogs(), { secret: user.bearer.slice(8) })).toEqual(
    [],
  );
});

test("the SDK sends a key to its own server alone, and never the pin", async () => {
  const seen = { ours: [], theirs: [] };
  const [ours, theirs] = await Promise.all(
    Object.values(seen).map((list) =>
      flakyProxy(baseUrl, ({ headers }) => void list.push(headers.authorization)),
    ),
  );
  const options = { baseUrl: ours.baseUrl, apiKey: user.apiKey };
  const { link, receiptLink } = await createSecret({ text: "x" }, options);
  const elsewhere = (address) => address.replace(ours.baseUrl, theirs.baseUrl);
  await peekSecret(elsewhere(link), options);
  await getReceipt(elsewhere(receiptLink), options);
  await openSecret(elsewhere(link), options);
  for (const proxy of [ours, theirs]) proxy.close();
  expect([new Set(seen.ours), new Set(seen.theirs)]).toEqual([
    new Set([`Bearer ${user.bearer}`]),
    new Set([undefined]),
  ]);
});

test("the SDK refuses an inbox key that was swapped", async () => {
  await user.browser.confirmed(user, "PUT", "/account/inbox-key", { inboxKey: random(1216) });
  await expect(createSecret({ text: "x" }, { baseUrl, apiKey: user.apiKey })).rejects.toMatchObject(
    { code: "untrusted_key" },
  );
});

test("a key cannot manage the account", async () => {
  for (const { call } of Object.values(operations).filter(({ access }) =>
    ["session", "confirmed"].includes(access),
  )) {
    expect(await withKey.send(...call.replace(/\{\w+\}/, "x").split(" "))).toMatchObject(
      problem(403, "forbidden"),
    );
  }
});

test("a key records its last use, and stops at once when it expires or is revoked", async () => {
  const listed = async () => (await user.browser.send("GET", "/account/api-keys")).body.keys[0];
  const create = () => withKey.send("POST", "/secrets", draft().body);
  expect((await listed()).lastUsedAt).toBeNull();
  await create();
  const { id, lastUsedAt } = await listed();
  expect(lastUsedAt).not.toBeNull();

  await sql("UPDATE api_keys SET expires_at = now() WHERE id = $1", [id]);
  expect(await create()).toMatchObject(problem(401, "invalid_api_key"));
  await sql("UPDATE api_keys SET expires_at = NULL WHERE id = $1", [id]);
  expect((await create()).status).toBe(201);
  await user.browser.send("DELETE", `/account/api-keys/${id}`);
  expect(await create()).toMatchObject(problem(401, "invalid_api_key"));
});

test("a key has a limit of its own, told in headers, and the SDK waits out a Retry-After", async () => {
  const server = await startReplica({ SEALBIN_RATE_LIMIT: "on" });
  const { headers } = await api(server.url, { Authorization: `Bearer ${user.bearer}` }).send(
    "POST",
    "/secrets",
    {},
  );
  await server.stop();
  expect(["limit", "remaining", "reset"].map((name) => headers.get(`ratelimit-${name}`))).toEqual([
    "3000",
    "2999",
    "60",
  ]);

  const refusals = [
    {
      status: 429,
      headers: { "Retry-After": "1" },
      body: JSON.stringify({ code: "rate_limited", detail: "Wait." }),
    },
  ];
  const proxy = await flakyProxy(baseUrl, () => refusals.shift());
  expect((await createSecret({ text: "x" }, proxy)).maxViews).toBe(1);
  proxy.close();
});
