// One whole run: the workload under faults, the checks, and proof that there was something to check.
import { withCluster } from "./cluster";
import { checkHistory } from "./history";
import { checkSweep } from "./leftovers";
import { runWorkload } from "./workload";

const DROPPED = [
  "upload 204",
  "putChunk 204",
  "create 201",
  "open 200",
  "getChunk 200",
  "finish 204",
  "guess wrong_password",
  "revoke 204",
];
/** A run that lacks any of these could pass idly. */
const REQUIRED = [
  ...DROPPED,
  ...DROPPED.map((answer) => `dropped ${answer}`),
  ...["create 200", "open burned", "open revoked", "open locked", "guess locked"],
  ...["failure no_reply", "failure unavailable", "recovery from the log after every kill"],
  ...["one secret delivered by both servers", "a second chunk delivered"],
  ...["envelopes", "claims", "bodies", "stored chunks", "receipts"].map((name) => `swept ${name}`),
];

export function runFaults({ signal, ...plan }) {
  return withCluster({ signal }, async (cluster) => {
    const history = await runWorkload(cluster, plan);
    const sweep = await checkSweep(cluster);
    const violations = [...checkHistory(history), ...sweep.violations];

    const events = [
      ...history.secrets.flatMap(eventsOf),
      ...sweep.swept.map((name) => `swept ${name}`),
    ];
    if (history.databaseKills > 0 && cluster.database.recoveries() >= history.databaseKills)
      events.push("recovery from the log after every kill");
    const times = (pattern) => events.filter((event) => pattern.test(event)).length;
    return {
      violations,
      neverHappened: REQUIRED.filter((event) => !events.includes(event)),
      counts: {
        operations: history.operations,
        secrets: times(/^create 20[01]$/),
        deliveries: times(/^open 200$/),
        "server kills": history.serverKills,
        "PostgreSQL kills": history.databaseKills,
        "dropped replies": times(/^dropped /),
        "failed attempts": times(/^failure /),
        violations: violations.length,
      },
    };
  });
}

function eventsOf({ operations }) {
  const events = [];
  const deliveringServers = new Set();
  for (const { kind, index, failures, answers } of operations) {
    events.push(...failures.map((code) => `failure ${code}`));
    for (const { outcome, isDropped } of answers)
      events.push(`${isDropped ? "dropped " : ""}${kind} ${outcome}`);
    const { outcome, server } = answers.at(-1);
    if (outcome === 200 && kind === "open") deliveringServers.add(server);
    if (outcome === 200 && index === 1) events.push("a second chunk delivered");
  }
  if (deliveringServers.size === 2) events.push("one secret delivered by both servers");
  return events;
}
