// Calls that arrive together share one statement. Each must fare as it would alone.
import pg from "pg";
import { batched } from "@/lib/server/database/batch";
import { isLive } from "@/lib/server/secrets/status";
import { api, draft, random, tally } from "../support/api";
import { stack } from "../support/stack";

function recorder(answer = (calls) => calls) {
  const batches = [];
  const call = batched(
    async (calls) => (batches.push(calls.map(({ id }) => id).join("")), answer(calls)),
  );
  return { batches, all: (ids) => Promise.allSettled([...ids].map((id) => call({ id }))) };
}
const refusal = (code) => Object.assign(new pg.DatabaseError("", 0, "error"), { code });

test("a batch holds each id once, in order, and a call that it passes over is run alone", async () => {
  const { batches, all } = recorder((calls) => calls.filter(({ id }) => id !== "b"));
  expect((await all("cbaca")).map(({ value }) => value?.id)).toEqual([
    "c",
    undefined,
    "a",
    "c",
    "a",
  ]);
  expect(batches).toEqual(["abc", "b", "ac"]);
});

test("calls gather behind a statement that is under way, but do not wait for its end", async () => {
  const { batches, all } = recorder((calls) =>
    calls[0].id === "a" ? new Promise(() => {}) : calls,
  );
  jest.useFakeTimers();
  try {
    void all("a");
    await jest.advanceTimersByTimeAsync(1);
    const first = all("b");
    await jest.advanceTimersByTimeAsync(1);
    const second = all("c");
    await jest.advanceTimersByTimeAsync(5);
    await Promise.all([first, second]);
  } finally {
    jest.useRealTimers();
  }
  expect(batches).toEqual(["a", "bc"]);
});

test("asking whether a secret is live never leads the planner to the index of live ones", async () => {
  const client = new pg.Client(stack.env.DATABASE_URL);
  await client.connect();
  const plan = async (condition) =>
    JSON.stringify(
      (
        await client.query(
          `SET LOCAL enable_seqscan = off; EXPLAIN SELECT FROM secrets WHERE ${condition}`,
        )
      )[1].rows,
    );
  try {
    expect(await plan("ending IS NULL AND expires_at > now()")).toContain("secrets_live");
    expect(await plan(isLive.text)).not.toContain("secrets_live");
  } finally {
    await client.end();
  }
});

test("one call's refusal fails no other", async () => {
  const { all } = recorder((calls) =>
    calls.some(({ id }) => id === "b") ? Promise.reject(refusal("23503")) : calls,
  );
  expect((await all("abc")).map(({ status }) => status)).toEqual([
    "fulfilled",
    "rejected",
    "fulfilled",
  ]);
});

test.each([refusal("57P01"), refusal("XX000"), new Error("Unheard of")])(
  "a batch that may have committed is not run again",
  async (error) => {
    const { batches, all } = recorder(() => Promise.reject(error));
    expect((await all("ab")).map(({ reason }) => reason)).toEqual([error, error]);
    expect(batches).toEqual(["ab"]);
  },
);

test("a burst of unlike creates and opens keeps each secret's own bytes and outcome", async () => {
  const server = api(stack.primary);
  const kinds = [
    { maxViews: 2 },
    { expiresIn: 600 },
    { allow: { ips: ["192.0.2.1"] } },
    { label: "half \ud800" },
  ];
  const secrets = Array.from({ length: 48 }, (_, index) =>
    draft({ ...kinds[index % 4], envelope: random(4096 * (1 + (index % 3)) + 48) }),
  );
  const late = draft({ expiresAt: "2001-01-01T00:00:00Z" });
  const created = await Promise.all(
    [...secrets, late].map(({ body }) => server.send("POST", "/secrets", body)),
  );
  expect(created.map(({ status }) => status)).toEqual([...secrets.map(() => 201), 400]);

  const opened = await Promise.all(
    secrets.map((secret, index) =>
      server.open(secret, index % 4 === 1 ? { openProof: random() } : {}),
    ),
  );
  expect(opened.map(({ body }) => body)).toMatchObject(
    secrets.map(
      ({ envelope }, index) =>
        [
          { envelope, viewsLeft: 1 },
          { code: "wrong_password", attemptsLeft: 9 },
          { code: "blocked" },
          { envelope, viewsLeft: 0 },
        ][index % 4],
    ),
  );
});

test("a secret whose row is locked holds up no other", async () => {
  const server = api(stack.primary);
  const [held, ...others] = await Promise.all(Array.from({ length: 12 }, () => server.create()));
  const holder = new pg.Client(stack.env.DATABASE_URL);
  await holder.connect();
  await holder.query(`BEGIN; SELECT FROM secrets WHERE id = '${held.id}' FOR UPDATE`);
  const waiting = server.open(held);
  const opened = await Promise.all(others.map((secret) => server.open(secret))).finally(() =>
    holder.end(),
  );
  expect(tally([...opened, await waiting])).toEqual({ 200: 12 });
});
