import { DAY, HOUR, MINUTE } from "./limits";

const UNITS = { s: 1, m: MINUTE, h: HOUR, d: DAY, w: 7 * DAY };
const DURATION =
  /^(\d+(?:\.\d+)?) ?(s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:(?:ou)?rs?)?|d(?:ays?)?|w(?:eeks?)?)$/i;

/** The seconds in "30m", "1h" or "7 days". NaN for anything else. */
export function parseDuration(text: string): number {
  const [, amount, unit = ""] = DURATION.exec(text.trim()) ?? [];
  return Math.round(Number(amount) * UNITS[unit.charAt(0).toLowerCase() as keyof typeof UNITS]);
}

/** In the largest unit that fits exactly. */
export function scaleDuration(seconds: number): { amount: number; unit: string } {
  const units = Object.entries({ day: DAY, hour: HOUR, minute: MINUTE });
  const [unit, length] = units.find(([, length]) => seconds % length === 0) ?? ["second", 1];
  return { amount: seconds / length, unit };
}

export function formatDuration(seconds: number): string {
  const { amount, unit } = scaleDuration(seconds);
  return `${amount} ${unit}${amount === 1 ? "" : "s"}`;
}
