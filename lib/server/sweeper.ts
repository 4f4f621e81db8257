import { setTimeout as sleep } from "node:timers/promises";
import { sweepSessions } from "./accounts/sessions";
import { sweepChallenges } from "./accounts/webauthn";
import { rollUpUse, sweepInvitations, sweepReports } from "./admin/sweep";
import { sweepCounters } from "./database/counters";
import { eraseDueBodies } from "./files/erase";
import { log, summarize } from "./log";
import { sweepMailboxes } from "./mailboxes/write";
import { deleteDeadClaims, deleteOldReceipts, eraseEnded, recordExpiries } from "./secrets/sweep";
import { sweepDeliveries } from "./webhooks/outbox";

const BATCH = 500;
const INTERVAL_MS = 5000;

/** In order: each step feeds the next. */
const STEPS: Record<string, (batch: number, signal: AbortSignal) => Promise<number>> = {
  expired: recordExpiries,
  claims: deleteDeadClaims,
  erased: eraseEnded,
  receipts: deleteOldReceipts,
  bodies: eraseDueBodies,
  mailboxes: sweepMailboxes,
  deliveries: sweepDeliveries,
  sessions: sweepSessions,
  challenges: sweepChallenges,
  invitations: sweepInvitations,
  reports: sweepReports,
  rateLimits: sweepCounters,
  tallies: rollUpUse,
};

/** Erases what has ended, and returns how many rows each step touched. A failure is thrown once the other steps have run. */
export async function sweep(signal: AbortSignal): Promise<Record<string, number>> {
  const totals: Record<string, number> = {};
  const failures: unknown[] = [];
  for (const [name, step] of Object.entries(STEPS)) {
    for (let count = BATCH; count >= BATCH && !signal.aborted;) {
      count = await step(BATCH, signal).catch((error: unknown) => {
        failures.push(error);
        return 0;
      });
      totals[name] = (totals[name] ?? 0) + count;
    }
  }
  if (failures.length > 0) throw failures[0];
  return totals;
}

/** Resolves once the signal has fired and the batch under way is done. */
export async function sweepUntil(signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    try {
      log().debug(await sweep(signal), "swept");
    } catch (error) {
      log().error({ error: summarize(error) }, "sweep failed");
    }
    await sleep(INTERVAL_MS, undefined, { signal }).catch(() => undefined);
  }
}
