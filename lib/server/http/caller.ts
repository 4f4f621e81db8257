import { type Address, isWithin, type Network, parseAddress } from "@/lib/protocol/network";
import { config } from "../config";
import { isSameSecret } from "../hash";

/** Each part is missing where nothing trustworthy tells it. */
export interface Caller {
  address?: Address;
  country?: string;
  asn?: number;
}

/** `sealbin serve` overwrites this header with the socket's address, which Next hides. */
export const PEER_HEADER = "sealbin-peer";
const PROXY_SECRET_HEADER = "sealbin-proxy-secret";
const UNDER_SERVE = Symbol.for("sealbin.underServe");

/** Global, because Next loads its own copy of this module into the same process. */
export function markUnderServe(): void {
  Reflect.set(globalThis, UNDER_SERVE, true);
}

export function isUnderServe(): boolean {
  return Reflect.has(globalThis, UNDER_SERVE);
}

/** Which access rules this server can judge. Plain `next start` can judge none. */
export function knowableRules(): Record<"ips" | "countries" | "asns", boolean> {
  const ips = isUnderServe() || Boolean(process.env.VERCEL);
  return {
    ips,
    countries: ips && Boolean(countryHeader()),
    asns: ips && Boolean(config().SEALBIN_ASN_HEADER),
  };
}

export function identifyCaller(headers: Headers): Caller {
  const { SEALBIN_TRUSTED_PROXIES: proxies = [], SEALBIN_PROXY_SECRET: secret } = config();
  const hasSecret = !secret || isSameSecret(headers.get(PROXY_SECRET_HEADER), secret);
  if (process.env.VERCEL) {
    return {
      address: parseAddress(headers.get("x-vercel-forwarded-for") ?? ""),
      ...(hasSecret && locate(headers)),
    };
  }
  if (!isUnderServe()) return {};

  let address = parseAddress(headers.get(PEER_HEADER) ?? "");
  if (!(address && isWithin(address, proxies) && hasSecret)) return { address };

  // Each proxy appends its own caller, so the list is believed from the right, a hop at a time.
  const hops = headers.get("x-forwarded-for")?.split(",") ?? [];
  while (address && hops.length > 0 && isWithin(address, proxies)) {
    address = parseAddress(withoutPort(hops.pop()?.trim() ?? ""));
  }
  return { address, ...locate(headers) };
}

export function isCallerWithin(headers: Headers, networks: Network[] = []): boolean {
  const address = networks.length > 0 && identifyCaller(headers).address;
  return Boolean(address && isWithin(address, networks));
}

function countryHeader(): string | undefined {
  return (
    config().SEALBIN_COUNTRY_HEADER ?? (process.env.VERCEL ? "x-vercel-ip-country" : undefined)
  );
}

function locate(headers: Headers): Caller {
  const read = (name: string | undefined): string => (name && headers.get(name)) || "";
  const asn = /^(?:AS)?(\d{1,10})$/i.exec(read(config().SEALBIN_ASN_HEADER))?.[1];
  return {
    country: /^[A-Z]{2}$/.exec(read(countryHeader()).toUpperCase())?.[0],
    asn: asn ? Number(asn) : undefined,
  };
}

function withoutPort(hop: string): string {
  return hop.replace(/^\[(.+)\](:\d+)?$/, "$1").replace(/^([\d.]+):\d+$/, "$1");
}
