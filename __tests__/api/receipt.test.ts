import { api, problem, random } from "../support/api";
import { BOTH_SERVERS, expire, secretRow, sql } from "../support/stack";

describe.each(BOTH_SERVERS)("a receipt through %s", (_, base) => {
  const server = api(base);
  const receipt = async (secret) => (await server.receipt(secret)).body;

  test("follows a secret from waiting to burned", async () => {
    const secret = await server.create({ maxViews: 2 });
    expect(await receipt(secret)).toMatchObject({
      state: "waiting",
      viewsLeft: 2,
      openedAt: [],
      failedAttempts: 0,
    });
    await server.open(secret);
    expect(await receipt(secret)).toMatchObject({ state: "opened", viewsLeft: 1 });
    await server.open(secret);
    const { state, viewsLeft, openedAt } = await receipt(secret);
    expect({ state, viewsLeft }).toEqual({ state: "burned", viewsLeft: 0 });
    expect(openedAt).toEqual(
      (await secretRow(secret.id)).opened_at.map((time) => time.toISOString()),
    );
    expect(openedAt).toHaveLength(2);
  });

  test("revoking erases the ciphertext and ends every claim", async () => {
    const secret = await server.create({ maxViews: 2 });
    const claim = random(16);
    await server.open(secret, { claim });
    expect((await server.revoke(secret)).status).toBe(204);
    expect((await server.revoke(secret)).status).toBe(204);
    expect(await server.open(secret, { claim })).toMatchObject(problem(410, "revoked"));
    expect((await secretRow(secret.id)).envelope).toBeNull();
    expect(await sql("SELECT FROM claims WHERE secret_id = $1", [secret.id])).toEqual([]);
  });

  test("revoking too late does not hide how the secret ended", async () => {
    const [burned, expired] = [await server.create(), await server.create()];
    await server.open(burned);
    await expire(burned.id);
    await expire(expired.id);
    await server.revoke(burned);
    await server.revoke(expired);
    expect([(await receipt(burned)).state, (await receipt(expired)).state]).toEqual([
      "burned",
      "expired",
    ]);
  });

  test("a reader's proofs do not manage, and the manage token does not read", async () => {
    const secret = await server.create();
    expect((await server.revoke({ ...secret, manageToken: secret.linkProof })).status).toBe(404);
    expect((await server.peek({ ...secret, linkProof: secret.manageToken })).status).toBe(404);
  });

  test("a missing token names its header", async () => {
    const { id } = await server.create();
    const detail = expect.stringContaining("Sealbin-Manage");
    expect(await server.send("GET", `/secrets/${id}`)).toMatchObject(
      problem(400, "invalid_request", { detail }),
    );
  });
});
