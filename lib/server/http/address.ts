import { type Address, isWithin, parseAddress } from "@/lib/protocol/network";
import { config } from "../config";

/** `sealbin serve` overwrites this header with the socket's address, which Next hides. */
export const PEER_HEADER = "sealbin-peer";
const PEER_HEADER_IS_OURS = Symbol.for("sealbin.peerHeaderIsOurs");

/** Global, because Next loads its own copy of this module into the same process. */
export function trustPeerHeader(): void {
  Reflect.set(globalThis, PEER_HEADER_IS_OURS, true);
}

/** Undefined where nothing trustworthy tells it, as under plain `next start`. */
export function callerAddress(headers: Headers): Address | undefined {
  if (process.env.VERCEL) return parseAddress(headers.get("x-vercel-forwarded-for") ?? "");
  if (!Reflect.get(globalThis, PEER_HEADER_IS_OURS)) return undefined;

  // Each proxy appends its own caller, so the list is believed from the right, a hop at a time.
  const hops = headers.get("x-forwarded-for")?.split(",") ?? [];
  let address = parseAddress(headers.get(PEER_HEADER) ?? "");
  while (address && hops.length > 0 && isWithin(address, config().SEALBIN_TRUSTED_PROXIES ?? [])) {
    address = parseAddress(withoutPort(hops.pop()?.trim() ?? ""));
  }
  return address;
}

function withoutPort(hop: string): string {
  return hop.replace(/^\[(.+)\](:\d+)?$/, "$1").replace(/^([\d.]+):\d+$/, "$1");
}
