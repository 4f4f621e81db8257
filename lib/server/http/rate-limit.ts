import { SealbinError } from "@/lib/protocol/errors";
import { MINUTE } from "@/lib/protocol/limits";
import type { Address } from "@/lib/protocol/network";
import { config } from "../config";
import { db } from "../database";
import { keyedHash } from "../hash";

/** Sized for an office behind one address. */
export const RATE_LIMITS = {
  create: { requests: 300, seconds: MINUTE },
  read: { requests: 1200, seconds: MINUTE },
} as const;

export type RateLimitName = keyof typeof RATE_LIMITS;

/** An IPv6 customer gets a whole /64, so that is one caller. Unknown callers share one allowance. */
export function callerKey(address: Address | undefined): string {
  return address?.toByteArray().slice(0, 8).join(".") ?? "unknown";
}

/** Counts one request in a fixed window, and throws `rate_limited` past the allowance. */
export async function enforceRateLimit(name: RateLimitName, caller: string): Promise<void> {
  if (!config().SEALBIN_RATE_LIMIT) return;
  const { requests, seconds } = RATE_LIMITS[name];
  const [{ count, retryAfter }] = await db().$queryRaw<[{ count: number; retryAfter: number }]>`
    INSERT INTO rate_limits AS current (key, count, resets_at)
    VALUES (${keyedHash(`rate-limit/${name}`, caller)}, 1, now() + make_interval(secs => ${seconds}))
    ON CONFLICT (key) DO UPDATE SET
      count = CASE WHEN current.resets_at > now() THEN current.count + 1 ELSE 1 END,
      resets_at = CASE WHEN current.resets_at > now() THEN current.resets_at ELSE excluded.resets_at END
    RETURNING count, least(${seconds}, ceil(extract(epoch FROM resets_at - now())))::int AS "retryAfter"`;
  if (count > requests) {
    throw new SealbinError(
      "rate_limited",
      `Too many requests. Try again in ${retryAfter} ${retryAfter === 1 ? "second" : "seconds"}.`,
      { retryAfter },
    );
  }
}

export function sweepRateLimits(): Promise<number> {
  return db().$executeRaw`DELETE FROM rate_limits WHERE resets_at <= now()`;
}
