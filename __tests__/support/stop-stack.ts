import { rmSync } from "node:fs";

export default async function stopStack() {
  const { folder, servers } = globalThis.testStack;
  for (const server of servers.toReversed()) await server.stop();
  rmSync(folder, { recursive: true });
}
