import { api, draft, problem, random, tally } from "../support/api";
import { ageClaims, BOTH_SERVERS, expire, secretRow, sql, stack } from "../support/stack";

const wrong = () => ({ openProof: random() });

describe.each(BOTH_SERVERS)("opening through %s", (_, base) => {
  const server = api(base);

  test("peeking spends nothing", async () => {
    const secret = await server.create({ kdf: "argon2id-1", maxViews: 2 });
    await server.peek(secret);
    expect((await server.peek(secret)).body).toEqual({
      expiresAt: secret.reply.expiresAt,
      viewsLeft: 2,
      kdf: "argon2id-1",
      attemptsLeft: 10,
    });
  });

  test("three views are exactly three", async () => {
    const secret = await server.create({ maxViews: 3 });
    for (const viewsLeft of [2, 1, 0]) {
      expect((await server.open(secret)).body).toEqual({ envelope: secret.envelope, viewsLeft });
    }
    expect(await server.open(secret)).toMatchObject(problem(410, "burned"));
    expect(await server.peek(secret)).toMatchObject(problem(410, "burned"));
  });

  test("unlimited views never run out, and the receipt lists the latest thousand", async () => {
    const secret = await server.create({ maxViews: null });
    await sql(
      "UPDATE secrets SET views = 999, opened_at = array_fill('2020-01-01Z'::timestamptz, '{999}') WHERE id = $1",
      [secret.id],
    );
    for (let view = 0; view < 3; view++)
      expect((await server.open(secret)).body.viewsLeft).toBeNull();
    const { body } = await server.receipt(secret);
    expect(body).toMatchObject({ state: "opened", viewsLeft: null, views: 1002 });
    expect(body.openedAt).toHaveLength(1000);
    expect(body.openedAt.filter((time) => time >= body.createdAt)).toHaveLength(3);
  });

  test("the id alone changes nothing, and looks like no secret at all", async () => {
    const secret = await server.create();
    const stranger = { ...draft(), id: secret.id };
    const before = await secretRow(secret.id);
    const details = new Set();
    for (const caller of [stranger, draft(), { ...stranger, id: "%00" }]) {
      for (const call of [server.peek, server.open, server.receipt, server.revoke]) {
        const reply = await call(caller);
        expect(reply).toMatchObject(problem(404, "not_found"));
        details.add(reply.body.detail);
      }
    }
    expect((await server.open(secret, { linkProof: random() })).status).toBe(404);
    expect((await server.finish(secret, random(16))).status).toBe(204);
    expect(details.size).toBe(1);
    expect(await secretRow(secret.id)).toEqual(before);
  });

  test("a mistyped password costs no view, and a view resets the tries", async () => {
    const secret = await server.create({ kdf: "argon2id-1", maxViews: 2 });
    for (let attemptsLeft = 9; attemptsLeft > 0; attemptsLeft--) {
      expect(await server.open(secret, wrong())).toMatchObject(
        problem(403, "wrong_password", { attemptsLeft }),
      );
    }
    expect((await server.open(secret)).body.viewsLeft).toBe(1);
    expect((await server.peek(secret)).body.attemptsLeft).toBe(10);
    expect((await server.receipt(secret)).body.failedAttempts).toBe(9);
  });

  test("the tenth wrong password erases the secret", async () => {
    const secret = await server.create({ kdf: "argon2id-1" });
    const same = { ...wrong(), claim: random(16) };
    for (let attempt = 0; attempt < 10; attempt++)
      expect((await server.open(secret, same)).status).toBe(403);
    expect(await server.open(secret)).toMatchObject(problem(410, "locked"));
    expect(await secretRow(secret.id)).toMatchObject({
      envelope: null,
      open_verifier: null,
      last_miss: null,
    });
  });

  test("a retried wrong password counts once, and the flag buys no new guess", async () => {
    const secret = await server.create({ kdf: "argon2id-1" });
    const typo = { ...wrong(), claim: random(16), retry: true };
    expect((await server.open(secret, typo)).body.attemptsLeft).toBe(9);
    expect((await server.open(secret, typo)).body.attemptsLeft).toBe(9);
    expect((await server.open(secret, { ...typo, ...wrong() })).body.attemptsLeft).toBe(8);
  });

  test("a claim fetches its view again until it is finished, which erases the ciphertext", async () => {
    const secret = await server.create();
    const claim = random(16);
    const first = await server.open(secret, { claim });
    expect((await server.open(secret, { claim })).body).toEqual(first.body);
    expect((await server.open(secret, { claim, ...wrong() })).status).toBe(410);
    expect((await server.open(secret, { claim, linkProof: random() })).status).toBe(404);
    expect((await server.receipt(secret)).body.openedAt).toHaveLength(1);

    expect((await server.finish(secret, claim)).status).toBe(204);
    expect((await server.finish(secret, claim)).status).toBe(204);
    expect(await secretRow(secret.id)).toMatchObject({ envelope: null, open_verifier: null });
    expect(await server.open(secret, { claim })).toMatchObject(problem(410, "burned"));
  });

  test("one reader finishing leaves another's claim alone", async () => {
    const secret = await server.create({ maxViews: 2 });
    const [first, second] = [random(16), random(16)];
    await server.open(secret, { claim: first });
    await server.open(secret, { claim: second });
    await server.finish(secret, second);
    expect((await server.open(secret, { claim: first })).body.envelope).toBe(secret.envelope);
  });

  test("each use renews a claim for two minutes", async () => {
    const secret = await server.create();
    const claim = random(16);
    for (const idle of ["100 seconds", "100 seconds", "121 seconds"]) {
      expect((await server.open(secret, { claim })).status).toBe(200);
      await ageClaims(secret.id, idle);
    }
    expect(await server.open(secret, { claim })).toMatchObject(problem(410, "burned"));
  });

  test("no renewal carries a claim past 24 hours", async () => {
    const secret = await server.create();
    const claim = random(16);
    await server.open(secret, { claim });
    await sql("UPDATE claims SET created_at = now() - interval '23:59:30' WHERE secret_id = $1", [
      secret.id,
    ]);
    expect((await server.open(secret, { claim })).status).toBe(200);
    await ageClaims(secret.id, "31 seconds");
    expect((await server.open(secret, { claim })).status).toBe(410);
  });

  test("a claim that has run out pays for a new view", async () => {
    const secret = await server.create({ maxViews: 3 });
    const claim = random(16);
    await server.open(secret, { claim });
    await ageClaims(secret.id, "3 minutes");
    expect((await server.open(secret, { claim })).body.viewsLeft).toBe(1);
  });

  test("expiry holds at once, but a view that was already spent can still be fetched", async () => {
    const secret = await server.create({ maxViews: 2 });
    const claim = random(16);
    await server.open(secret, { claim });
    await expire(secret.id);
    expect(await server.peek(secret)).toMatchObject(problem(410, "expired"));
    expect(await server.open(secret)).toMatchObject(problem(410, "expired"));
    expect((await server.open(secret, { claim })).status).toBe(200);
    await server.finish(secret, claim);
    expect((await secretRow(secret.id)).envelope).toBeNull();
  });

  test.each([
    ["linkProof", random(16)],
    ["openProof", undefined],
    ["claim", random(32)],
  ])("a bad %s is refused and costs no try", async (field, value) => {
    const secret = await server.create();
    expect(await server.open(secret, { [field]: value })).toMatchObject(
      problem(400, "invalid_request"),
    );
    expect((await server.peek(secret)).body).toMatchObject({ viewsLeft: 1, attemptsLeft: 10 });
  });
});

describe("fifty calls at once, across server processes", () => {
  const servers = [stack.primary, stack.replica, stack.next].map((base) => api(base));
  const race = (call) => Promise.all(Array.from({ length: 50 }, (_, n) => call(servers[n % 3])));

  test.each([1, 1, 1, 7])(
    "only %d of the readers get a secret with that many views",
    async (maxViews) => {
      const secret = await servers[0].create({ maxViews });
      expect(tally(await race((server) => server.open(secret)))).toEqual({
        200: maxViews,
        410: 50 - maxViews,
      });
    },
  );

  test.each([1, 2])(
    "one claim spends one of %d views, and every retry gets it",
    async (maxViews) => {
      const secret = await servers[0].create({ maxViews });
      const claim = random(16);
      expect(tally(await race((server) => server.open(secret, { claim })))).toEqual({ 200: 50 });
      expect((await servers[0].receipt(secret)).body.views).toBe(1);
    },
  );

  test("only ten guesses are judged", async () => {
    const secret = await servers[0].create({ kdf: "argon2id-1" });
    expect(tally(await race((server) => server.open(secret, wrong())))).toEqual({
      403: 10,
      410: 40,
    });
  });
});
