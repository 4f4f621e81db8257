import { draft, random } from "../support/api";
import { startEmptyNext } from "../support/empty-next";
import { BEHIND_PROXY, startInstance } from "../support/instance";
import { until } from "../support/servers";
import { post, rateOf } from "./load";
import { median, round, verdict } from "./measure";

const REQUESTS = 6000;
const ROUNDS = 5;
const STORED = 1_000_000;

/** From many addresses, so that with rate limits on they are counted and none is refused. */
const address = (index) => `X-Forwarded-For: 10.0.${index % 4}.${index % 251}\r\n`;

async function createAndOpen({ port }) {
  const secrets = Array.from({ length: REQUESTS }, () => draft());
  const creates = secrets.map(({ body }, index) =>
    post("/api/v1/secrets", JSON.stringify(body), address(index)),
  );
  const opens = secrets.map(({ id, linkProof, openProof }, index) =>
    post(
      `/api/v1/secrets/${id}/open`,
      JSON.stringify({ linkProof, openProof, claim: random(16) }),
      address(index),
    ),
  );
  return { creates: await rateOf(port, creates, 201), opens: await rateOf(port, opens, 200) };
}

/** Full-sized rows that expire evenly over a day, so that the sweeper always has some to erase. */
async function fill(server) {
  const batch = 100_000;
  for (let first = 0; first < STORED; first += batch) {
    await server.sql(
      `INSERT INTO secrets (id, link_verifier, open_verifier, manage_verifier, envelope, max_views, expires_at)
       SELECT translate(left(md5(n::text), 26), '0189', 'wxyz'), digest, digest, digest, $3, 1, now() + n * interval '1 day' / $4
       FROM generate_series($1::int, $2::int) AS n, sha256(int4send(n)) AS digest`,
      [first + 1, first + batch, Buffer.from(draft().envelope, "base64url"), STORED],
    );
  }
  await until(async () => (await server.sql("SELECT FROM tallies LIMIT 1")).length === 0, 300_000);
  await server.sql("VACUUM ANALYZE");
  await server.sql("CHECKPOINT");
}

export default async function benchRequests() {
  const next = await startEmptyNext();
  const servers = {
    "empty database": await startInstance(),
    "rate limits on": await startInstance({ ...BEHIND_PROXY, SEALBIN_RATE_LIMIT: "on" }),
    "a million stored": await startInstance(),
  };
  const rounds = [];
  try {
    await fill(servers["a million stored"]);
    // Every round measures everything, so that a slow minute of the machine touches all alike. The first warms up.
    while (rounds.length <= ROUNDS) {
      const rates = {
        baseline: await rateOf(next.port, Array(REQUESTS).fill(post("/api/empty")), 204),
      };
      for (const [name, server] of Object.entries(servers))
        rates[name] = await createAndOpen(server);
      rounds.push(rates);
    }
  } finally {
    for (const server of [next, ...Object.values(servers)]) await server.stop();
  }

  const typical = (figure, digits) => round(median(rounds.slice(1).map(figure)), digits);
  const row = (name) => ({
    creates: typical((rates) => rates[name].creates, 0),
    opens: typical((rates) => rates[name].opens, 0),
  });
  console.log(
    `An empty route handler under next start: ${typical(({ baseline }) => baseline, 0)} a second`,
  );
  console.table(Object.fromEntries(Object.keys(servers).map((name) => [name, row(name)])));
  for (const [work, target] of Object.entries({ creates: 2.5, opens: 2 })) {
    const gain = typical((rates) => rates["empty database"][work] / rates.baseline);
    verdict(`${work} against the empty handler`, gain, `at least ${target}`, gain >= target);
    const kept = typical(
      (rates) => rates["a million stored"][work] / rates["empty database"][work],
    );
    verdict(`${work} with a million stored, against none`, kept, "at least 0.85", kept >= 0.85);
  }
}
