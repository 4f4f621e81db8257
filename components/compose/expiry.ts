import { PageError } from "@/components/shared/errors";
import { useSite } from "@/components/site/site-provider";
import type { Lifetime } from "@/lib/client/create";
import {
  DAY,
  DEFAULT_EXPIRY_SECONDS,
  HOUR,
  MAX_EXPIRY_SECONDS,
  MIN_EXPIRY_SECONDS,
  MINUTE,
} from "@/lib/protocol/limits";

/** Seconds from now, or the value of a `datetime-local` field. */
export type ExpiryChoice = number | string;

const PRESETS = [5 * MINUTE, HOUR, DAY, 3 * DAY, 7 * DAY, 30 * DAY];

/** Those that the policy allows, and its own limit. */
export function presetsUpTo(longest: number): number[] {
  return [...PRESETS.filter((seconds) => seconds < longest), longest];
}

export function useDefaultExpiry(): number {
  return Math.min(DEFAULT_EXPIRY_SECONDS, useSite().limits.maxExpirySeconds);
}

/** Throws if an exact time is missing or out of range. */
export function toExpiry(choice: ExpiryChoice): Lifetime {
  if (typeof choice === "number") return { expiresIn: choice };
  const expiresAt = new Date(choice);
  const seconds = (expiresAt.getTime() - Date.now()) / 1000;
  if (seconds >= MIN_EXPIRY_SECONDS && seconds <= MAX_EXPIRY_SECONDS) return { expiresAt };
  throw new PageError("expiryOutOfRange");
}

export function localTimeIn(seconds: number): string {
  const time = new Date(Date.now() + seconds * 1000);
  time.setUTCMinutes(time.getUTCMinutes() - time.getTimezoneOffset());
  return time.toISOString().slice(0, "YYYY-MM-DDThh:mm".length);
}

/** With the offset that holds on that date, which daylight saving may change from today's. */
export function zoneName(localTime: string): string {
  const format = new Intl.DateTimeFormat("en", { timeZoneName: "shortOffset" });
  const parts = format.formatToParts(Date.parse(localTime) || Date.now());
  const offset = parts.find(({ type }) => type === "timeZoneName")?.value;
  return `${format.resolvedOptions().timeZone.replaceAll("_", " ")} (${offset})`;
}
