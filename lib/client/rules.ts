import { SealbinError } from "@/lib/protocol/errors";
import type { Rules } from "./create";

/** From lists as people type them, with commas or spaces. The server checks each item. */
export function parseRules(
  typed: Partial<Record<"ips" | "countries" | "asns", string>>,
): Rules["allow"] {
  const [ips, countries, asns] = [typed.ips, typed.countries, typed.asns].map(
    (list) => list?.match(/[^\s,;]+/g) ?? undefined,
  );
  return ips || countries || asns ? { ips, countries, asns: asns?.map(parseAsn) } : undefined;
}

function parseAsn(text: string): number {
  if (/^(AS)?\d+$/i.test(text)) return Number(text.replace(/^AS/i, ""));
  throw new SealbinError(
    "invalid_request",
    `“${text}” is not a network's number, such as AS64496.`,
  );
}
