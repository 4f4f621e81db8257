import { SealbinError } from "@/lib/protocol/errors";
import { HOUR, MINUTE } from "@/lib/protocol/limits";
import { config } from "../config";
import { db } from "../database";
import { addToCounter } from "../database/counters";
import { keyedHash } from "../hash";
import { identifyCaller } from "./caller";

const RATE_LIMITS = {
  // For each address, and sized for an office behind one.
  create: { requests: 300, seconds: MINUTE },
  read: { requests: 1200, seconds: MINUTE },
  chunk: { requests: 12_000, seconds: MINUTE },
  watch: { requests: 6000, seconds: MINUTE },
  signUp: { requests: 100, seconds: HOUR },
  signIn: { requests: 600, seconds: 10 * MINUTE },
  // See accounts/password-tries.ts.
  passwordTries: { requests: 10, seconds: 15 * MINUTE },
  passwordTriesOnAccount: { requests: 50, seconds: HOUR },
  passwordTriesUnderAttack: { requests: 2, seconds: HOUR },
} as const;

export type RateLimitName = keyof typeof RATE_LIMITS;

/** An IPv6 customer gets a whole /64, so that is one caller. Unknown callers share one allowance. */
export function callerKey(headers: Headers): string {
  return identifyCaller(headers).address?.toByteArray().slice(0, 8).join(".") ?? "unknown";
}

/** An API key has this many times an address's allowance, and to itself. */
const API_KEY_FACTOR = 10;

export interface Allowance {
  limit: number;
  /** Below zero once it is exceeded. */
  remaining: number;
  secondsLeft: number;
}

/** Against the API key if there is one. Keys have no business signing up or in, so they buy no more of that. */
export function countCall(
  name: RateLimitName,
  headers: Headers,
  keyId?: string,
): Promise<Allowance | undefined> {
  return keyId && name !== "signUp" && name !== "signIn"
    ? countRequest(name, `key ${keyId}`, API_KEY_FACTOR)
    : countRequest(name, callerKey(headers));
}

/** Counts one request, and throws `rate_limited` past the allowance. */
export async function enforceRateLimit(name: RateLimitName, caller: string): Promise<void> {
  requireAllowance(await countRequest(name, caller));
}

export function requireAllowance(allowance: Allowance | undefined): void {
  if (!allowance || allowance.remaining >= 0) return;
  const retryAfter = allowance.secondsLeft;
  const wait = retryAfter > MINUTE ? `${Math.ceil(retryAfter / MINUTE)} minutes` : "a minute";
  throw new SealbinError("rate_limited", `Too many tries. Wait ${wait} and try again.`, {
    retryAfter,
  });
}

/** Counts one request, and only tells whether it is past the allowance. */
export async function isOverLimit(name: RateLimitName, caller: string): Promise<boolean> {
  return ((await countRequest(name, caller))?.remaining ?? 0) < 0;
}

export async function resetRateLimit(name: RateLimitName, caller: string): Promise<void> {
  await db().rateLimit.deleteMany({ where: { key: keyOf(name, caller) } });
}

/** In a fixed window. Returns nothing if rate limits are off. */
async function countRequest(
  name: RateLimitName,
  caller: string,
  factor: number = 1,
): Promise<Allowance | undefined> {
  if (!config().SEALBIN_RATE_LIMIT) return undefined;
  const { requests, seconds } = RATE_LIMITS[name];
  const { count, secondsLeft } = await addToCounter(keyOf(name, caller), 1, seconds);
  return { limit: requests * factor, remaining: requests * factor - count, secondsLeft };
}

function keyOf(name: RateLimitName, caller: string): Buffer<ArrayBuffer> {
  return keyedHash(`rate-limit/${name}`, caller);
}
