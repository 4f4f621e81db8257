// `npm run faults [-- --operations N --seed S]`: the long run.
import { parseArgs } from "node:util";
import { runFaults } from "./run";

const MIN_OPERATIONS = 600;
const OPERATIONS_PER_KILL = 1000;
const SHOWN_VIOLATIONS = 10;

const { values } = parseArgs({
  options: {
    operations: { type: "string", default: "100000" },
    seed: { type: "string", default: "1" },
  },
});
const operations = Number(values.operations);
if (!Number.isInteger(operations) || operations < MIN_OPERATIONS) {
  console.error(`--operations takes a whole number from ${MIN_OPERATIONS}.`);
  process.exit(2);
}

// The cluster's processes are out of a signal's reach, so the run has to end in order.
const stop = new AbortController();
for (const name of ["SIGINT", "SIGTERM", "SIGHUP"])
  process.on(name, () => stop.abort(new Error(`Stopped by ${name}.`)));
const limitSeconds = 600 + Math.ceil(operations / 30);
setTimeout(() => stop.abort(new Error("Out of time.")), limitSeconds * 1000).unref();

console.log(`Seed ${values.seed}, for ${limitSeconds} seconds at most.`);
const { counts, violations, neverHappened } = await runFaults({
  seed: values.seed,
  operations,
  kills: Math.max(4, Math.floor(operations / OPERATIONS_PER_KILL)),
  signal: stop.signal,
});

for (const [name, count] of Object.entries({ ...counts, seconds: Math.round(process.uptime()) }))
  console.log(name.padEnd(18) + count.toLocaleString("en").padStart(9));
for (const { rule, evidence } of violations.slice(0, SHOWN_VIOLATIONS))
  console.error(`${rule}: ${evidence}`);
for (const event of neverHappened) console.error(`never happened: ${event}`);
process.exitCode = violations.length + neverHappened.length > 0 ? 1 : 0;
