import pg from "pg";
import { isOutage } from ".";

/** With the largest envelopes, one statement then holds 16 MiB. */
const MAX_BATCH = 16;

interface Waiting<Call, Row> {
  call: Call;
  resolve: (row: Row | undefined) => void;
  reject: (error: unknown) => void;
}

/**
 * Lets calls that arrive in one turn of the event loop share a statement, and so a round trip and a
 * commit. None waits for company. `run` gets each id at most once, and in order, so that two batches
 * take their locks alike and cannot deadlock. A call gets the row with its id, if there is one.
 */
export function batched<Call extends { id: string }, Row extends { id: string }>(
  run: (calls: Call[]) => Promise<Row[]>,
): (call: Call) => Promise<Row | undefined> {
  let gathering: Waiting<Call, Row>[] = [];

  async function settle(batch: Waiting<Call, Row>[]): Promise<void> {
    try {
      const rows = await run(batch.map(({ call }) => call).sort((a, b) => (a.id < b.id ? -1 : 1)));
      for (const { call, resolve } of batch) resolve(rows.find(({ id }) => id === call.id));
    } catch (error) {
      // A refused statement has changed nothing, and one call's fault must not fail the others.
      const wasRefused = error instanceof pg.DatabaseError && !isOutage(error);
      if (wasRefused && batch.length > 1) for (const waiting of batch) void settle([waiting]);
      else for (const { reject } of batch) reject(error);
    }
  }

  function flush(): void {
    if (gathering.length > 0) void settle(gathering);
    gathering = [];
  }

  return (call) =>
    new Promise((resolve, reject) => {
      if (gathering.length === MAX_BATCH || gathering.some((other) => other.call.id === call.id))
        flush();
      if (gathering.push({ call, resolve, reject }) === 1) setImmediate(flush);
    });
}
