import { execFileSync } from "node:child_process";
import { launch, NEXT_START, until } from "./servers";
import { stack } from "./stack";

const FOLDER = "__tests__/fixtures/empty-next";

/** The baseline: an app with one empty page and one empty route handler, under `next start`. */
export async function startEmptyNext() {
  execFileSync("next", ["build", FOLDER]);
  const server = await launch({ folder: stack.folder, command: [...NEXT_START, FOLDER] });
  await until(() => fetch(server.url).catch(() => false));
  return server;
}
