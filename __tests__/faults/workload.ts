// The mix of stories. The seed fixes what each one does; how they interleave is up to the machine.
import { createHash } from "node:crypto";
import { paddedLength } from "@/lib/protocol/body-size";
import { CHUNK_BYTES, MAX_PASSWORD_ATTEMPTS, PADDING_BYTES } from "@/lib/protocol/limits";
import { actors } from "./actors";
import { faultyClient } from "./client";

const WORKERS = 6;
const LARGE_BODY_EVERY = 10;

/** Starts `count` calls at once, on alternate servers. */
export const race = (count, act) =>
  Promise.all(Array.from({ length: count }, (_, n) => act(n % 2)));

/** More readers than views. Some never finish, which leaves their claims to the sweeper. */
const rush = ({ read, roll }, secret) =>
  race(secret.maxViews + roll(1, 4), (server) =>
    read(secret, { server, finishes: roll(0, 3) > 0 }),
  );

const STORIES = [
  async function racingReaders(cast) {
    await rush(cast, await cast.create({ maxViews: cast.roll(1, 3) }));
  },
  async function racingDownloads(cast) {
    await rush(cast, await cast.create({ maxViews: cast.roll(1, 2), bodySize: cast.bodySize }));
  },
  async function mistypedPassword(cast) {
    const secret = await cast.create({ maxViews: cast.roll(1, 2), hasPassword: true });
    for (let typos = cast.roll(1, 3); typos > 0; typos--) await cast.guess(secret);
    await rush(cast, secret);
  },
  async function lockout({ create, guess, read }) {
    const secret = await create({ maxViews: 1, hasPassword: true });
    await race(MAX_PASSWORD_ATTEMPTS + 2, (server) => guess(secret, { server }));
    await read(secret);
  },
  async function revokeAmongReaders({ create, read, revoke, roll }) {
    const secret = await create({ maxViews: 4, bodySize: roll(0, 1) ? PADDING_BYTES : undefined });
    await Promise.all([race(roll(1, 3), (server) => read(secret, { server })), revoke(secret)]);
    await read(secret);
  },
  async function readAfterEveryKill(cast) {
    const bodySize = cast.roll(0, 1) ? PADDING_BYTES : undefined;
    const secret = await cast.create({ maxViews: cast.roll(1, 3), bodySize });
    if (cast.roll(0, 1)) await cast.read(secret);
    cast.later(() => rush(cast, secret));
  },
  async function leftToExpire({ create, abandonUpload }) {
    await create({ maxViews: 1, bodySize: PADDING_BYTES });
    await abandonUpload(PADDING_BYTES);
  },
];

/**
 * Tells stories until `operations` have begun, with `kills` spread evenly among them. The reads that
 * were put off and a receipt for every secret come on top. Returns the history.
 */
export async function runWorkload(cluster, { seed, operations, kills, stories = STORIES }) {
  const killsAt = Array.from({ length: kills }, (_, n) => ((n + 1) * operations) / (kills + 1));
  const client = faultyClient(cluster, killsAt);
  const secrets = [];
  const people = actors(client, secrets);
  const putOff = [];

  function* tellings() {
    for (let n = 0; client.counts.operations < operations || client.hasKillsLeft(); n++) {
      const isLarge = Math.floor(n / stories.length) % LARGE_BODY_EVERY === 0;
      yield () =>
        stories[n % stories.length]({
          ...people,
          roll: dice(`${seed}/${n}`),
          bodySize: isLarge ? paddedLength(CHUNK_BYTES + 1) : PADDING_BYTES,
          later: (task) => putOff.push(task),
        });
    }
  }

  async function runAll(tasks) {
    const workers = await Promise.allSettled(
      Array.from({ length: WORKERS }, async () => {
        for (const task of tasks) {
          // Otherwise a slow restart would leave most of the run to one server.
          await client.repaired();
          await task();
        }
      }),
    );
    await client.repaired();
    for (const { reason } of workers) if (reason) throw reason;
  }

  await runAll(tellings());
  await runAll(putOff.values());
  const created = secrets.filter((secret) =>
    secret.operations.some(({ kind }) => kind === "create"),
  );
  await runAll(created.map((secret) => () => people.receipt(secret)).values());
  return { secrets, ...client.counts };
}

/** Whole numbers from `least` to `most`, the same ones for the same seed. */
function dice(seed) {
  let rolls = 0;
  return (least, most) =>
    least + (createHash("sha256").update(`${seed}/${rolls++}`).digest()[0] % (most - least + 1));
}
