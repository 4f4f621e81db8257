// Makes each operation as a careful client would, brings on the faults, and records what happened.
import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";

const DROP_EVERY = 6;
const RETRY_PAUSE_MS = 200;
/** Pauses of a minute in all: a client that is away for two has lost its claim by design. */
const MAX_ATTEMPTS = 300;

export const digest = (bytes) => createHash("sha256").update(bytes).digest("base64url");

/** `killsAt` lists the operation counts at which to kill: a server and PostgreSQL in turn. */
export function faultyClient(cluster, killsAt) {
  const counts = { operations: 0, serverKills: 0, databaseKills: 0 };
  const answersSeen = {};
  let repair;

  const kills = () => counts.serverKills + counts.databaseKills;

  /** Resolves once the victim is dead. Its repair goes on behind the operations under way. */
  function kill(server) {
    const isServersTurn = kills() % 2 === 0;
    counts[isServersTurn ? "serverKills" : "databaseKills"]++;
    const death = isServersTurn ? cluster.killServer(server) : cluster.database.kill();
    repair = death
      .then(() => (isServersTurn ? cluster.restartServer(server) : cluster.database.recovered()))
      .then(() => void (repair = undefined));
    // A failure is thrown to whoever waits in `repaired`.
    repair.catch(() => undefined);
    return death;
  }

  /** Counting each sort of answer apart, from its first, leaves none without a dropped reply. */
  function isToBeDropped(kind, outcome) {
    const sort = `${kind} ${outcome}`;
    answersSeen[sort] = (answersSeen[sort] ?? 0) + 1;
    return answersSeen[sort] % DROP_EVERY === 1;
  }

  /**
   * Repeats `send` on alternate servers until an answer gets through, and adds the operation to the
   * secret's history. A reply is dropped only after it has arrived whole, so the server has acted,
   * and the checks know what it said.
   */
  async function perform(secret, { kind, server = counts.operations % 2, ...facts }, send) {
    cluster.signal.throwIfAborted();
    const operation = { kind, ...facts, began: ++counts.operations, failures: [], answers: [] };
    secret.operations.push(operation);
    if (!repair && counts.operations >= killsAt[kills()]) await kill(server);

    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      cluster.signal.throwIfAborted();
      const target = (server + attempt) % 2;
      const reply = await send(cluster.api(target), attempt > 0).catch(() => undefined);
      if (!reply || reply.status >= 500) {
        operation.failures.push(reply?.body.code ?? "no_reply");
        await sleep(RETRY_PAUSE_MS);
        continue;
      }
      const answer = summarize(reply);
      const isDropped = isToBeDropped(kind, answer.outcome);
      operation.answers.push({ ...answer, server: target, isDropped });
      if (isDropped) continue;
      operation.ended = counts.operations;
      return answer.outcome;
    }
    throw new Error(`No answer to ${kind} of ${secret.id}: ${[...new Set(operation.failures)]}`);
  }

  return { counts, perform, hasKillsLeft: () => kills() < killsAt.length, repaired: () => repair };
}

/** Only digests are kept, so that a long history fits in memory. */
function summarize({ status, body }) {
  const content = Buffer.isBuffer(body) ? body : body.envelope;
  return {
    outcome: body.code ?? status,
    digest: content && digest(content),
    receipt: body.state && body,
  };
}
