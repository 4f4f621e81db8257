// `npm run freeze`: keeps this version's data and API, for the tests of every later one.
import { cpSync, existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { version } from "@/package.json";
import { api } from "../support/api";
import startStack from "../support/start-stack";
import stopStack from "../support/stop-stack";
import { frozenPath, migrationChecksums, RELEASES } from "./releases";

const folder = path.join(RELEASES, version);
if (existsSync(folder)) {
  console.error(`${folder} exists. Delete it first, and only if ${version} is not released yet.`);
  process.exit(1);
}

try {
  await startStack();
  // These read the stack's addresses as they load.
  const { stack } = await import("../support/stack");
  const { populate } = await import("./populate");
  const { dumpRows } = await import("./database");

  const documents = {
    contents: await populate(),
    database: await dumpRows(),
    openapi: (await api(stack.primary).send("GET", "/openapi.json")).body,
    migrations: migrationChecksums(),
  };
  cpSync(path.join(stack.folder, "data/files"), frozenPath(version, "files"), { recursive: true });
  for (const [name, document] of Object.entries(documents)) {
    writeFileSync(frozenPath(version, `${name}.json`), `${JSON.stringify(document, null, 1)}\n`);
  }
  console.log(`Froze ${folder}. Commit it.`);
} finally {
  await stopStack();
}
