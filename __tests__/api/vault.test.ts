import { device, newUser } from "../support/accounts";
import { api, draft, problem, random } from "../support/api";
import { until } from "../support/servers";
import { BOTH_SERVERS, expire, secretRow, sql } from "../support/stack";

describe.each(BOTH_SERVERS)("the vault through %s", (_, base) => {
  const anyone = api(base);
  let user, browser;
  beforeEach(async () => ({ browser } = user = await newUser(base)));

  const ids = async (query) => (await browser.entries(query)).entries.map(({ id }) => id);
  const save = (entries, from = browser) =>
    from.send("PUT", "/vault/entries", { accountId: user.id, entries });
  const change = (secret, part, body) =>
    anyone.send(
      "PUT",
      `/secrets/${secret.id}/${part}`,
      { linkProof: secret.linkProof, ...body },
      { "Sealbin-Manage": secret.manageToken },
    );

  test("a secret and its entry are stored together or not at all, and a cookie alone links nothing", async () => {
    const saved = await browser.create(user, { kdf: "argon2id-1" });
    const unlinked = await browser.create(user, { vault: undefined });
    const failed = draft({
      vault: { accountId: user.id, entry: random() },
      expiresAt: "2020-01-01T00:00:00Z",
    });
    expect((await browser.send("POST", "/secrets", failed.body)).status).toBe(400);
    const signedOut = draft({ vault: failed.body.vault });
    expect(await anyone.send("POST", "/secrets", signedOut.body)).toMatchObject(
      problem(401, "signed_out"),
    );

    expect((await browser.entries()).entries).toMatchObject([
      { id: saved.id, entry: saved.entry, state: "waiting", kdf: "argon2id-1" },
    ]);
    expect((await secretRow(unlinked.id)).owner_id).toBeNull();
    expect(await secretRow(signedOut.id)).toBeUndefined();
  });

  test("pages list every entry once, even among those made in the same millisecond", async () => {
    const secrets = await Promise.all(Array.from({ length: 7 }, () => browser.create(user)));
    await sql(
      "WITH s AS (UPDATE secrets SET created_at = now() WHERE owner_id = $1) UPDATE vault_entries SET created_at = now() WHERE account_id = $1",
      [user.id],
    );
    const listed = [];
    for (
      let page = await browser.entries("limit=3");
      ;
      page = await browser.entries(`limit=3&after=${page.next}`)
    ) {
      listed.push(...page.entries.map(({ id }) => id));
      if (!page.next) break;
    }
    expect(listed.sort()).toEqual(secrets.map(({ id }) => id).sort());
    for (const query of ["limit=501", "limit=x", "after=1", "since=yesterday"]) {
      expect((await browser.entries(query)).status).toBe(400);
    }
  });

  test("asking since a checkpoint lists what has changed, expiry included", async () => {
    const [quiet, opened, guessed, revoked, expired] = await Promise.all(
      [1, 2, 3, 4, 5].map(() => browser.create(user)),
    );
    await sql(
      "WITH s AS (UPDATE secrets SET updated_at = '2020-01-01' WHERE owner_id = $1) UPDATE vault_entries SET updated_at = '2020-01-01' WHERE account_id = $1",
      [user.id],
    );
    const { checkpoint } = await browser.entries();
    await anyone.open(opened);
    await anyone.open(guessed, { openProof: random() });
    await browser.send("POST", "/vault/revoke", { ids: [revoked.id] });
    await expire(expired.id);
    const changed = await ids(`since=${checkpoint}`);
    expect(changed).toHaveLength(4);
    expect(changed).not.toContain(quiet.id);
  });

  test("two devices that write at once lose nothing, and a stale write changes nothing", async () => {
    const second = device(base);
    await second.signIn(user);
    const secrets = await Promise.all(Array.from({ length: 20 }, () => anyone.create()));
    const writes = (some, revision = 0) =>
      some.map(({ id, manageToken }) => ({ id, manageToken, revision, entry: random() }));
    const replies = await Promise.all([
      save(writes(secrets.slice(0, 15))),
      save(writes(secrets.slice(5).reverse()), second),
      browser.create(user),
      second.create(user),
    ]);
    expect(replies.slice(0, 2)).toMatchObject([
      { body: { missing: [] } },
      { body: { missing: [] } },
    ]);
    expect(await ids()).toHaveLength(22);

    const [[current], [stale]] = [writes(secrets, 1), writes(secrets, 1)];
    await save([current]);
    await save([stale, ...writes(secrets)]);
    await save([stale]);
    expect((await browser.entries()).entries.find(({ id }) => id === current.id)).toMatchObject({
      entry: current.entry,
      revision: 2,
    });
  });

  test("writes that race with deleting the account fail cleanly", async () => {
    const secrets = [await browser.create(user), await anyone.create()];
    const { confirmation } = (
      await browser.send("POST", "/account/confirm", { proof: user.password.proof })
    ).body;
    const writes = () =>
      [1, 2, 3, 4].flatMap(() => [
        save(
          secrets.map(({ id, manageToken }) => ({
            id,
            manageToken,
            revision: null,
            entry: random(),
          })),
        ),
        browser.send(
          "POST",
          "/secrets",
          draft({ vault: { accountId: user.id, entry: random() } }).body,
        ),
      ]);
    const replies = await Promise.all([
      ...writes(),
      browser.send("DELETE", "/account", undefined, { "Sealbin-Confirmation": confirmation }),
      ...writes(),
    ]);
    expect(replies.filter(({ status }) => ![200, 201, 204, 401].includes(status))).toEqual([]);
  });

  test("an entry goes when its receipt does", async () => {
    const secret = await browser.create(user);
    await expire(secret.id, "8 days");
    await until(async () => !(await secretRow(secret.id)));
    expect(await sql("SELECT FROM vault_entries WHERE account_id = $1", [user.id])).toEqual([]);
  });

  test("the expiry can be moved while a secret lives, and a repeated create keeps its first reply", async () => {
    const secret = await browser.create(user);
    const { body } = await change(secret, "expiry", { expiresIn: 7 * 86_400 });
    expect(Date.parse(body.expiresAt) - Date.parse(secret.reply.expiresAt)).toBeGreaterThanOrEqual(
      6 * 86_400_000,
    );
    expect((await anyone.peek(secret)).body.expiresAt).toBe(body.expiresAt);
    expect((await browser.send("POST", "/secrets", secret.body)).body).toEqual(secret.reply);

    for (const bad of [{}, { expiresIn: 5 }, { expiresAt: "2020-01-01T00:00:00Z" }]) {
      expect((await change(secret, "expiry", bad)).status).toBe(400);
    }
    await expire(secret.id);
    expect(await change(secret, "expiry", { expiresIn: 600 })).toMatchObject(
      problem(410, "expired"),
    );
  });

  test("content can be replaced until the first view", async () => {
    const secret = await browser.create(user, { maxViews: 2 });
    const content = { envelope: random(4144), openVerifier: secret.body.openVerifier, kdf: null };
    expect(await change(secret, "content", { ...content, kdf: "argon2id-1" })).toMatchObject(
      problem(409, "conflict"),
    );
    await anyone.open(secret, { openProof: random() });
    expect((await change(secret, "content", content)).status).toBe(204);
    expect((await anyone.peek(secret)).body.attemptsLeft).toBe(10);
    expect((await anyone.open(secret)).body.envelope).toBe(content.envelope);
    expect(await change(secret, "content", content)).toMatchObject(problem(409, "conflict"));
  });

  test("neither the link nor the receipt link is enough for a change", async () => {
    const secret = await browser.create(user);
    for (const half of [
      { ...secret, linkProof: random() },
      { ...secret, manageToken: random() },
    ]) {
      expect((await change(half, "expiry", { expiresIn: 600 })).status).toBe(404);
      expect(
        (
          await change(half, "content", {
            envelope: random(4144),
            openVerifier: random(),
            kdf: null,
          })
        ).status,
      ).toBe(404);
    }
  });
});
