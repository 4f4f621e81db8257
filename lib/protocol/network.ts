import ipaddr from "ipaddr.js";

export type Address = ipaddr.IPv4 | ipaddr.IPv6;
export type Network = [Address, prefixLength: number];

const MAPPED_PREFIX_LENGTH = 96;
const OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
const DOTTED = new RegExp(`^${OCTET}(\\.${OCTET}){3}$`);

/** An IPv4-mapped address becomes IPv4. Shorthand such as "10.1" or octal is refused. */
export function parseAddress(text: string): Address | undefined {
  // Every request comes this way, and the library would parse the text three times.
  if (DOTTED.test(text)) return new ipaddr.IPv4(text.split(".").map(Number));
  return ipaddr.IPv6.isValid(text) ? ipaddr.process(text) : undefined;
}

/** A CIDR range, or one address. */
export function parseNetwork(text: string): Network | undefined {
  const [, host = "", prefix] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  const address = parseAddress(host);
  if (!address) return undefined;
  const bits = address.kind() === "ipv4" ? 32 : 128;
  if (prefix === undefined) return [address, bits];
  const mapped = bits === 32 && host.includes(":");
  const length = Number(prefix) - (mapped ? MAPPED_PREFIX_LENGTH : 0);
  return length >= 0 && length <= bits ? [address, length] : undefined;
}

export function isWithin(address: Address, networks: Network[]): boolean {
  return networks.some(
    ([base, length]) => base.kind() === address.kind() && address.match(base, length),
  );
}
