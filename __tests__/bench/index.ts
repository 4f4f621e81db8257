// `npm run bench [NAME...]`. Each figure stands beside a baseline from the same run. Linux only.
import startStack from "../support/start-stack";
import stopStack from "../support/stop-stack";

const BENCHES = ["first-view", "dashboard", "files", "requests"];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : BENCHES;

try {
  await startStack();
  for (const name of chosen) {
    if (!BENCHES.includes(name)) throw new Error(`Choose from ${BENCHES.join(", ")}.`);
    console.log(`\n${name}`);
    await (await import(`./${name}.ts`)).default();
  }
} finally {
  await stopStack();
}
