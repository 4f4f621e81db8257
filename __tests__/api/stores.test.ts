// One suite for every store: first alone, then behind a server.
import { randomUUID } from "node:crypto";
import path from "node:path";
import pg from "pg";
import { createSecret } from "@/lib/client/create";
import { readAll } from "@/lib/client/files/source";
import { revokeSecret } from "@/lib/client/manage";
import { openSecret } from "@/lib/client/open";
import { diskStore } from "@/lib/server/stores/disk";
import { postgresStore } from "@/lib/server/stores/postgres";
import { s3Store } from "@/lib/server/stores/s3";
import { MiB, noise, sha256 } from "../support/files";
import { flakyProxy } from "../support/flaky-proxy";
import { startS3 } from "../support/s3";
import { until } from "../support/servers";
import { expire, secretRow, sql, stack, startReplica } from "../support/stack";

const diskRoot = path.join(stack.folder, "data/files");
let s3, s3Server, pool;
beforeAll(async () => {
  pool = new pg.Pool({ connectionString: stack.env.DATABASE_URL });
  s3 = await startS3();
  s3Server = await startReplica(s3.env);
});
afterAll(() => Promise.all([pool.end(), s3Server.stop().then(s3.stop)]));

describe.each([
  ["disk", () => diskStore(diskRoot), () => stack.primary],
  ["postgres", () => postgresStore(pool), () => stack.next],
  ["s3", () => s3Store(s3.bucket), () => s3Server.url],
])("the %s store", (name, makeStore, baseUrl) => {
  test("gives back what was put, and nothing else", async () => {
    const [store, key, bytes] = [makeStore(), randomUUID(), noise(2 * MiB + 16)];
    await store.put(key, "0-a", bytes);
    expect(sha256(await store.get(key, "0-a"))).toBe(sha256(bytes));
    expect(await store.get(key, "0-b")).toBeUndefined();
    await store.delete(key, "0-a");
    await store.delete(key, "0-a");
    expect(await store.get(key, "0-a")).toBeUndefined();
  });

  test("deletes all of one body, however many chunks, and none of the next", async () => {
    const [store, key] = [makeStore(), randomUUID()];
    const names = Array.from({ length: 70 }, (_, index) => `${index}-a`);
    for (const chunk of names) await store.put(key, chunk, noise(20));
    await store.put(`${key}0`, "0-a", noise(20));
    await store.deleteAll(key);
    await store.deleteAll(key);
    expect(
      (await Promise.all(names.map((chunk) => store.get(key, chunk)))).filter(Boolean),
    ).toEqual([]);
    expect(await store.get(`${key}0`, "0-a")).toHaveLength(20);
  });

  test("serves files, and loses their chunks on burn, revocation and expiry", async () => {
    const connection = { baseUrl: baseUrl() };
    const content = noise(3 * MiB);
    async function stored() {
      const secret = await createSecret(connection, { files: [{ name: "a", content }] });
      const { body_key: key } = await secretRow(secret.id);
      const chunks = await sql(
        "SELECT name, store FROM chunks JOIN bodies ON key = body_key WHERE key = $1",
        [key],
      );
      expect(chunks.map(({ store }) => store)).toEqual([name, name]);
      const left = async () =>
        (await Promise.all(chunks.map((chunk) => makeStore().get(key, chunk.name)))).filter(Boolean)
          .length;
      return { ...secret, left };
    }
    const [burned, revoked, expired] = [await stored(), await stored(), await stored()];
    await expire(expired.id);

    const opened = await openSecret(connection, burned);
    expect(sha256(await readAll(opened.files[0].stream()))).toBe(sha256(content));
    expect([await burned.left(), await revoked.left()]).toEqual([2, 2]);
    await opened.finish();
    await revokeSecret(connection, revoked);
    await until(
      async () => (await burned.left()) + (await revoked.left()) + (await expired.left()) === 0,
    );
  });
});

test("files stay readable after the store for new ones has changed", async () => {
  const secret = await createSecret(
    { baseUrl: stack.primary },
    { files: [{ name: "a", content: noise(9) }] },
  );
  const { files } = await openSecret({ baseUrl: s3Server.url }, secret);
  expect(sha256(await readAll(files[0].stream()))).toBe(sha256(noise(9)));
});

test("the disk store refuses to use up the last of the disk", async () => {
  await expect(
    diskStore(diskRoot, 2 ** 60).put(randomUUID(), "0-a", noise(20)),
  ).rejects.toMatchObject({ code: "storage_full" });
});

test("an S3 store that refuses our key is an outage, not a missing chunk", async () => {
  await expect(
    s3Store({ ...s3.bucket, accessKeyId: "wrong" }).get(randomUUID(), "0-a"),
  ).rejects.toMatchObject({ code: "unavailable" });
});

test.each([
  ["SlowDown", 3, "stored"],
  ["InternalError", 4, "unavailable"],
  ["QuotaExceeded", 1, "storage_full"],
])("a chunk that S3 answers with %s %d times is %s", async (code, times, outcome) => {
  const refusals = Array(times).fill({ status: 503, body: `<Error><Code>${code}</Code></Error>` });
  const proxy = await flakyProxy(new URL(s3.bucket.url).origin, () => refusals.pop());
  const bodyKey = randomUUID();
  const result = await s3Store({ ...s3.bucket, url: `${proxy.baseUrl}/files` })
    .put(bodyKey, "0-a", Buffer.from("stored"))
    .then(
      () => s3Store(s3.bucket).get(bodyKey, "0-a"),
      (error) => error.code,
    )
    .finally(proxy.close);
  expect([String(result), refusals]).toEqual([outcome, []]);
});
