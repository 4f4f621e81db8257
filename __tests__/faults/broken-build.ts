import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";

/** The first lock after the comparison of the proof, in lib/server/secrets/spend.ts. */
const SPEND_LOCK = /(\bAS proven\b[^;]*?)FOR NO KEY UPDATE \$\{.*\}/g;

/** Copies the build into `folder` with no row lock on the spend. Returns the command that serves it. */
export function buildWithoutRowLock(folder) {
  for (const name of readdirSync(".").filter((name) => name !== "dist"))
    symlinkSync(path.resolve(name), path.join(folder, name));
  cpSync("dist", path.join(folder, "dist"), { recursive: true });

  const bundle = path.join(folder, "dist/server.js");
  const code = readFileSync(bundle, "utf8");
  const locks = code.match(SPEND_LOCK)?.length ?? 0;
  if (locks !== 1) throw new Error(`Expected one lock on the spend, and found ${locks}.`);
  writeFileSync(bundle, code.replace(SPEND_LOCK, "$1"));
  return [process.execPath, path.join(folder, "dist/sealbin.js"), "serve"];
}
