import { errorCode } from "../log";

/** With the largest envelopes, one statement then holds 16 MiB. */
const MAX_BATCH = 16;
/** So that a statement that waits for a lock holds up no other. */
const MAX_WAIT_MS = 5;
/** Bad data, a broken constraint or a deadlock: the statement has surely changed nothing. */
const REFUSED = /^(22|23|40P01)/;

interface Waiting<Call, Row> {
  call: Call;
  resolve: (row: Row | undefined) => void;
  reject: (error: unknown) => void;
}

/**
 * Lets calls share a statement, and so a round trip and a commit: those that arrive in one turn of the
 * event loop, or while an earlier statement is under way. `run` gets each id at most once, and in
 * order, so that two batches take their locks alike. A call gets the row with its id. `run` may pass a
 * call over, by changing nothing for it and giving no row, and then gets it again alone.
 */
export function batched<Call extends { id: string }, Row extends { id: string }>(
  run: (calls: Call[]) => Promise<Row[]>,
): (call: Call) => Promise<Row | undefined> {
  let gathering: Waiting<Call, Row>[] = [];
  let underWay = 0;
  let patience: NodeJS.Timeout | undefined;

  async function settle(batch: Waiting<Call, Row>[]): Promise<void> {
    const isAlone = batch.length === 1;
    let rows: Row[] = [];
    try {
      rows = await run(batch.map(({ call }) => call).sort((a, b) => (a.id < b.id ? -1 : 1)));
    } catch (error) {
      // One call's fault must not fail the others.
      if (isAlone || !REFUSED.test(errorCode(error) ?? ""))
        return batch.forEach(({ reject }) => reject(error));
    }
    for (const waiting of batch) {
      const row = rows.find(({ id }) => id === waiting.call.id);
      if (row || isAlone) waiting.resolve(row);
      else void settle([waiting]);
    }
  }

  function flush(): void {
    clearTimeout(patience);
    if (gathering.length === 0) return;
    underWay++;
    void settle(gathering).finally(() => --underWay === 0 && setImmediate(flush));
    gathering = [];
  }

  return (call) =>
    new Promise((resolve, reject) => {
      if (gathering.length === MAX_BATCH || gathering.some((other) => other.call.id === call.id))
        flush();
      if (gathering.push({ call, resolve, reject }) > 1) return;
      if (underWay === 0) setImmediate(flush);
      else patience = setTimeout(flush, MAX_WAIT_MS);
    });
}
