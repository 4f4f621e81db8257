import { rmSync } from "node:fs";
import { tempFolder } from "../support/servers";
import { buildWithoutRowLock } from "./broken-build";
import { withCluster } from "./cluster";
import { checkHistory } from "./history";
import { runFaults } from "./run";
import { race, runWorkload } from "./workload";

const SEED = 20261220;
const MAX_BROKEN_ROUNDS = 50;
/** A run gives up well before Jest does, so that it still stops its processes. */
const RUN_LIMIT_MS = 600_000;
jest.setTimeout(RUN_LIMIT_MS + 120_000);

test("no secret or view is lost or doubled through kills and dropped replies", async () => {
  const signal = AbortSignal.timeout(RUN_LIMIT_MS);
  const run = await runFaults({ seed: SEED, operations: 500, kills: 2, signal });

  expect(run.violations).toEqual([]);
  expect(run.neverHappened).toEqual([]);
  expect(run.counts).toMatchObject({ "server kills": 1, "PostgreSQL kills": 1 });
});

/** Nobody finishes: with no lock, a late spend would revive an erased secret, which then only fails. */
async function sixReadersForOneView({ create, read }) {
  const secret = await create({ maxViews: 1 });
  await race(6, (server) => read(secret, { server, finishes: false }));
}

test("the checks find extra deliveries once the spend loses its row lock", async () => {
  const folder = tempFolder();
  const broken = [];
  try {
    const command = buildWithoutRowLock(folder);
    await withCluster({ command, signal: AbortSignal.timeout(RUN_LIMIT_MS) }, async (cluster) => {
      // This second defence would turn each extra view into a 500.
      await cluster.database.sql("ALTER TABLE secrets DROP CONSTRAINT secrets_views_within_limit");
      // Whether two readers overlap is up to the machine, so they get more rounds if they need them.
      for (let round = 0; round < MAX_BROKEN_ROUNDS; round++) {
        const history = await runWorkload(cluster, {
          seed: SEED + round,
          operations: 50,
          kills: 0,
          stories: [sixReadersForOneView],
        });
        broken.push(...checkHistory(history).map(({ rule }) => rule));
        if (broken.includes("more deliveries than views")) return;
      }
    });
  } finally {
    rmSync(folder, { recursive: true });
  }

  expect(broken).toContain("more deliveries than views");
});
