import { createHash } from "node:crypto";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { newUser } from "../support/accounts";
import { api, draft, problem, random, tally } from "../support/api";
import { diskFolder, filesOnDisk, MiB, noise, sha256 } from "../support/files";
import { startServer, until } from "../support/servers";
import { ageClaims, BOTH_SERVERS, readLogs, sql, stack } from "../support/stack";

const FULL = noise(2 * MiB + 16);
const TAIL = noise(65_536 + 16, 1);
const BODY_SIZE = 2 * MiB + 65_536;

function upload(server, secret = draft({ bodySize: BODY_SIZE })) {
  const send = (method, part, body) =>
    server.send(method, `/secrets/${secret.id}${part}`, body, {
      "Sealbin-Manage": secret.manageToken,
    });
  const key = createHash("sha256")
    .update(Buffer.from(secret.body.manageVerifier, "base64url"))
    .update(secret.id)
    .digest("hex");
  return {
    ...secret,
    key: key.slice(0, 32),
    start: (body = {}) => send("PUT", "/upload", body),
    put: (index, bytes) => send("PUT", `/chunks/${index}`, bytes),
    cancel: () => send("DELETE", "/upload"),
    commit: (changes) => server.send("POST", "/secrets", { ...secret.body, ...changes }),
    get: (index, claim) =>
      server.send("GET", `/secrets/${secret.id}/chunks/${index}`, undefined, {
        "Sealbin-Claim": claim,
      }),
    async finish() {
      await this.start();
      await Promise.all([this.put(1, TAIL), this.put(0, FULL)]);
      expect((await this.commit()).status).toBe(201);
      return this;
    },
  };
}

describe.each(BOTH_SERVERS)("uploads through %s", (_, base) => {
  const server = api(base);

  test("a secret exists only once exactly its chunks are there", async () => {
    const secret = upload(server);
    const incomplete = problem(409, "upload_incomplete");
    expect(await secret.commit()).toMatchObject(incomplete);
    await secret.start();
    await secret.put(1, TAIL);
    expect(await secret.commit()).toMatchObject(incomplete);
    expect((await server.peek(secret)).status).toBe(404);
    await secret.put(0, FULL);
    for (const bodySize of [2 * MiB, BODY_SIZE + 65_536])
      expect(await secret.commit({ bodySize })).toMatchObject(incomplete);
    expect((await secret.commit({ bodySize: BODY_SIZE + 1 })).status).toBe(400);
    expect(tally(await Promise.all([secret.commit(), secret.commit()]))).toEqual({
      200: 1,
      201: 1,
    });
    expect((await server.peek(secret)).body.bodySize).toBe(BODY_SIZE);
  });

  test("only the uploader writes, and a stored chunk never changes", async () => {
    const secret = upload(server);
    await secret.start();
    const stranger = upload(server, draft({ id: secret.id }));
    expect((await stranger.put(0, TAIL)).status).toBe(404);
    await stranger.start();
    await stranger.put(0, TAIL);
    await stranger.cancel();

    await secret.put(0, FULL);
    expect((await secret.put(0, noise(FULL.length, 9))).status).toBe(204);
    await secret.finish();
    expect((await secret.put(0, TAIL)).status).toBe(404);
    await secret.start();
    await secret.cancel();
    const claim = random(16);
    await server.open(secret, { claim });
    expect(sha256((await secret.get(0, claim)).body)).toBe(sha256(FULL));
    expect(await sql("SELECT FROM stored_chunks WHERE body_key = $1", [secret.key])).toHaveLength(
      2,
    );
  });

  test("chunks need a live claim, which they and `renew` keep alive for one view", async () => {
    const secret = await upload(server).finish();
    const claim = random(16);
    const renew = () => server.send("POST", `/secrets/${secret.id}/renew`, { claim });
    expect(await secret.get(1, claim)).toMatchObject(problem(410, "claim_ended"));
    await server.open(secret, { claim });
    for (const use of [() => secret.get(1, claim), renew, () => secret.get(1, claim)]) {
      await ageClaims(secret.id, "100 seconds");
      expect((await use()).status).toBeLessThan(300);
    }
    expect((await secret.get(2, claim)).status).toBe(404);
    expect((await server.receipt(secret)).body.views).toBe(1);
    await server.revoke(secret);
    expect([(await secret.get(1, claim)).status, (await renew()).status]).toEqual([410, 410]);
  });

  test.each([
    ["-1", TAIL, 400],
    ["01", TAIL, 400],
    ["1e3", TAIL, 400],
    ["0", noise(16), 400],
    ["0", noise(FULL.length + 1), 413],
    ["999999999", TAIL, 413],
  ])("chunk %s of the wrong shape is refused (case %#)", async (index, bytes, status) => {
    const secret = upload(server);
    await secret.start();
    expect((await secret.put(index, bytes)).status).toBe(status);
  });
});

test("the operator is told of a chunk that its store has lost", async () => {
  const server = api(stack.primary);
  const [secret, claim] = [await upload(server).finish(), random(16)];
  await server.open(secret, { claim });
  rmSync(diskFolder(secret.key), { recursive: true });
  expect(await secret.get(1, claim)).toMatchObject(problem(404, "not_found"));
  await until(() => readLogs().includes("a chunk is missing from its store"));
});

describe("nothing is left for good", () => {
  const server = api(stack.primary);
  const makeDue = (key) => sql("UPDATE bodies SET due_at = now() WHERE key = $1", [key]);
  const stateOf = async (key) =>
    (await sql("SELECT state FROM bodies WHERE key = $1", [key]))[0]?.state;

  test("of an abandoned upload, even a write that lands after it was swept", async () => {
    const secret = upload(server);
    await secret.start();
    await secret.put(0, TAIL);
    // As if a server had crashed between storing a chunk and recording it.
    writeFileSync(`${diskFolder(secret.key)}/1-unrecorded`, "x");
    await makeDue(secret.key);
    await until(async () => (await stateOf(secret.key)) === "erased");
    expect(filesOnDisk(secret.key)).toEqual([]);
    expect((await secret.put(1, TAIL)).status).toBe(404);

    mkdirSync(diskFolder(secret.key));
    writeFileSync(`${diskFolder(secret.key)}/2-late`, "x");
    await makeDue(secret.key);
    await until(async () => !(await stateOf(secret.key)));
    expect(filesOnDisk(secret.key)).toEqual([]);
  });

  test("when a server dies after erasing a secret, or its content is replaced", async () => {
    const [crashed, replaced] = [await upload(server).finish(), await upload(server).finish()];
    await sql("UPDATE secrets SET ending = 'revoked', envelope = NULL WHERE id = $1", [crashed.id]);
    const content = {
      linkProof: replaced.linkProof,
      envelope: random(4144),
      openVerifier: replaced.body.openVerifier,
      kdf: null,
    };
    await server.send("PUT", `/secrets/${replaced.id}/content`, content, {
      "Sealbin-Manage": replaced.manageToken,
    });
    await until(() => filesOnDisk(crashed.key).length + filesOnDisk(replaced.key).length === 0);
    expect((await server.peek(replaced)).body).not.toHaveProperty("bodySize");
  });
});

describe("limits", () => {
  let instance;
  beforeAll(async () => {
    await sql("CREATE DATABASE limits");
    const limits = {
      SEALBIN_MAX_ANONYMOUS_SIZE: "3MiB",
      SEALBIN_MAX_ACCOUNT_SIZE: "8 MiB",
      SEALBIN_MAX_TOTAL_SIZE: "7MiB",
    };
    const DATABASE_URL = stack.env.DATABASE_URL.replace(/postgres$/, "limits");
    instance = await startServer({
      folder: stack.folder,
      env: { ...stack.env, ...limits, DATABASE_URL },
    });
  });
  afterAll(() => instance.stop());

  test("a size is checked when it is announced, and again on the bytes received", async () => {
    const secret = upload(api(instance.url));
    const tooLarge = problem(413, "too_large", { detail: expect.stringContaining("3 MiB") });
    expect(await secret.start({ bodySize: 4 * MiB })).toMatchObject(tooLarge);
    expect((await secret.start({ bodySize: 4096 })).status).toBe(204);
    expect(await secret.put(1, noise(MiB + 17))).toMatchObject(tooLarge);
    expect((await secret.put(1, noise(MiB + 16))).status).toBe(204);
    await secret.cancel();

    const user = await newUser(instance.url);
    const larger = { bodySize: 4 * MiB, accountId: user.id };
    expect((await upload(api(instance.url)).start(larger)).status).toBe(401);
    expect((await upload(user.browser).start(larger)).status).toBe(204);
  });

  test("a full instance refuses files, even racing ones, and harms nothing that it holds", async () => {
    const server = api(instance.url);
    const kept = await upload(server).finish();
    const rivals = [1, 2, 3, 4].map(() => upload(server));
    await Promise.all(rivals.map((rival) => rival.start()));
    expect(tally(await Promise.all(rivals.map((rival) => rival.put(0, FULL))))).toEqual({
      204: 2,
      507: 2,
    });
    expect(await upload(server).start({ bodySize: MiB })).toMatchObject(
      problem(507, "storage_full"),
    );

    await server.create();
    const claim = random(16);
    await server.open(kept, { claim });
    expect(sha256((await kept.get(0, claim)).body)).toBe(sha256(FULL));
    await Promise.all(rivals.map((rival) => rival.cancel()));
    await until(async () => (await upload(server).start({ bodySize: 3 * MiB })).status === 204);
  });
});
