// `npm run fuzz [-- --seconds N --seed S]`. Memory is measured on Linux only.
import { randomInt } from "node:crypto";
import { parseArgs } from "node:util";
import fc from "fast-check";
import startStack from "../support/start-stack";
import stopStack from "../support/stop-stack";
import { parserTargets } from "./parsers";
import { slowest } from "./timing";

const MAX_CASE_MS = 3000;
const MAX_MIB = { server: 768, fuzzer: 768 };

const { values } = parseArgs({
  options: {
    seconds: { type: "string", default: "60" },
    seed: { type: "string", default: String(randomInt(2 ** 30)) },
  },
});
const [seconds, seed] = [Number(values.seconds), Number(values.seed)];
if (!(seconds > 0 && Number.isInteger(seed)))
  throw new Error("--seconds takes a positive number, and --seed a whole one.");

const brief = (input) => fc.stringify(input).slice(0, 300);

/** Goes round the targets until time is up. One that fails is reported and left out from then on. */
async function fuzz(targets) {
  const deadline = Date.now() + seconds * 1000;
  const passing = new Set(targets);
  let cases = 0;
  for (let round = 0; Date.now() < deadline && passing.size > 0; round++) {
    for (const [index, target] of targets.entries()) {
      if (!passing.has(target)) continue;
      const { failed, numRuns, counterexample, errorInstance } = await fc.check(target.property, {
        seed: seed + round * targets.length + index,
        numRuns: target.share,
        unbiased: true,
        endOnFailure: true,
      });
      cases += numRuns;
      if (!failed) continue;
      passing.delete(target);
      console.log(`FAILED ${target.name}: ${brief(counterexample)}\n       ${errorInstance}`);
    }
  }
  return { cases, failures: targets.length - passing.size };
}

let server;
try {
  await startStack();
  // These read the stack's address as they load.
  const { measure, memoryOf, verdict } = await import("../bench/measure");
  const { routes, startFuzzedServer } = await import("./routes");
  server = await startFuzzedServer();
  const targets = [...parserTargets];
  for (const route of routes) targets.push(await server.targetFor(route));

  console.log(`Fuzzing ${targets.length} targets for ${seconds} s with --seed ${seed}`);
  const gauges = { server: () => memoryOf([server.pid]) };
  const { result, peaks } = await measure(gauges, () => fuzz(targets));
  // The timer cannot sample this process while a parser is running in it.
  peaks.fuzzer = process.resourceUsage().maxRSS / 1024;

  verdict(`failures in ${result.cases} cases`, result.failures, 0, result.failures === 0);
  verdict(
    "slowest case",
    `${Math.round(slowest.ms)} ms`,
    `at most ${MAX_CASE_MS}`,
    slowest.ms <= MAX_CASE_MS,
  );
  console.log(`       ${slowest.name}: ${brief(slowest.input)}`);
  for (const [name, limit] of Object.entries(MAX_MIB))
    verdict(
      `peak memory of the ${name}`,
      `${Math.round(peaks[name])} MiB`,
      `at most ${limit}`,
      peaks[name] <= limit,
    );
} finally {
  await server?.stop();
  await stopStack();
}
