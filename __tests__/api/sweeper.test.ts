import { api, problem, random } from "../support/api";
import { startInstance } from "../support/instance";
import { until } from "../support/servers";
import { ageClaims, expire, secretRow, stack } from "../support/stack";

test("with no request to prompt it, the sweeper erases what has ended and nothing else", async () => {
  const server = api(stack.primary);
  const [waiting, claimed, abandoned, expired, recent, old] = await Promise.all(
    Array.from({ length: 6 }, () => server.create()),
  );
  const claim = random(16);
  await server.open(claimed, { claim });
  await server.open(abandoned);
  await ageClaims(abandoned.id, "3 minutes");
  await expire(expired.id);
  await expire(recent.id, "167 hours");
  await expire(old.id, "169 hours");

  await until(async () => !(await secretRow(old.id)));
  for (const { id } of [abandoned, expired, recent]) {
    await until(async () => (await secretRow(id)).envelope === null);
  }
  expect((await server.receipt(recent)).body.state).toBe("expired");
  expect(await server.receipt(old)).toMatchObject(problem(404, "not_found"));
  expect((await server.open(claimed, { claim })).body.envelope).toBe(claimed.envelope);
  expect((await server.open(waiting)).body.envelope).toBe(waiting.envelope);
});

describe("on a database of its own", () => {
  let instance;
  beforeAll(
    async () => (instance = await startInstance({ SEALBIN_DATA_DIR: `${stack.folder}/no-files` })),
  );
  afterAll(() => instance.stop());
  const talliesAreGone = () =>
    until(async () => (await instance.sql("SELECT FROM tallies LIMIT 1")).length === 0);

  test("a backlog that the planner takes for an empty table is still worked off", async () => {
    await instance.sql("VACUUM ANALYZE tallies");
    await instance.sql("INSERT INTO tallies (opened) SELECT true FROM generate_series(1, 60000)");
    await talliesAreGone();
    expect(await instance.sql("SELECT sum(opened)::int FROM daily_use")).toEqual([{ sum: 60_000 }]);
  });

  test("a step that fails stops no other, and files on another server's disk are left to it", async () => {
    await instance.sql(`
      ALTER TABLE invitations RENAME TO broken;
      INSERT INTO bodies (key, store, max_size, state, due_at) VALUES ('elsewhere', 'disk', 1, 'doomed', now())`);
    await until(() => instance.output().includes("sweep failed"));
    await instance.sql("INSERT INTO tallies (opened) VALUES (true)");
    await talliesAreGone();
    expect(await instance.sql("SELECT state FROM bodies")).toEqual([{ state: "doomed" }]);
  });
});
