// A process that holds the embedded PostgreSQL, and starts it again whenever it has been killed.
import { once } from "node:events";
import { startPostgres } from "@/lib/cli/serve/postgres";
import { stopSignal } from "@/lib/cli/serve/stop-signal";

const stopped = stopSignal();
const postgres = await startPostgres(process.env.SEALBIN_DATA_DIR);
console.log("PostgreSQL is up");
if (!stopped.aborted) await once(stopped, "abort");
await postgres.stop();
