// Where a webhook may point. Pure, so it is tested without touching any of these addresses.
import { SealbinError } from "@/lib/protocol/errors";
import { isWithin, type Network, parseAddress, parseNetwork } from "@/lib/protocol/network";

const PUBLIC_IPV6 = [parseNetwork("2000::/3") as Network];
/** Azure's host services sit on a public address. */
const NOT_REALLY_PUBLIC = [parseNetwork("168.63.129.16") as Network];

/** HTTPS to a public address, or either protocol to a network that the operator has allowed. */
export function mayConnect(protocol: string, addressText: string, allowed: Network[]): boolean {
  const address = parseAddress(addressText);
  if (!address) return false;
  if (isWithin(address, allowed)) return true;
  const isRoutable =
    address.kind() === "ipv4"
      ? !isWithin(address, NOT_REALLY_PUBLIC)
      : isWithin(address, PUBLIC_IPV6);
  return protocol === "https:" && address.range() === "unicast" && isRoutable;
}

/** Refuses what can be told from the address alone. A host name is judged when it is connected to. */
export function checkDestination(text: string, allowed: Network[]): URL {
  const url = URL.parse(text);
  if (!url || !(url.protocol === "https:" || (url.protocol === "http:" && allowed.length > 0))) {
    throw new SealbinError("invalid_request", "A webhook's address must start with https://.");
  }
  if (url.username || url.password) {
    throw new SealbinError(
      "invalid_request",
      "A webhook's address cannot hold a user name or password. Deliveries are signed instead.",
    );
  }
  const host = url.hostname.replace(/^\[|\]$/g, "");
  if (parseAddress(host) && !mayConnect(url.protocol, host, allowed)) throw refusedAddress();
  return url;
}

export function refusedAddress(): SealbinError {
  return new SealbinError(
    "invalid_request",
    "Webhooks go only over HTTPS to public addresses, unless this server's operator allows others.",
  );
}
