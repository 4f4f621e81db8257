import { SealbinError } from "@/lib/protocol/errors";
import { parseNetwork } from "@/lib/protocol/network";
import { Prisma } from "../database/generated/client";
import type { Caller } from "../http/caller";

type CallerColumns = Record<keyof Caller, string | number | undefined | Prisma.Sql>;

export function callerColumns({ address, country, asn }: Caller): CallerColumns {
  return { address: address?.toString().split("%")[0], country, asn };
}

/** True if the secret's rules let this caller in. What is unknown about a caller matches nothing. */
export function admits(caller: Caller): Prisma.Sql {
  return admitsColumns(callerColumns(caller));
}

/** For a statement with a row for each caller. */
export function admitsColumns({ address, country, asn }: CallerColumns): Prisma.Sql {
  return Prisma.sql`(
    (allow_ips IS NULL OR ${address}::inet <<= ANY (allow_ips)) AND
    (allow_countries IS NULL OR ${country}::text = ANY (allow_countries)) AND
    (allow_asns IS NULL OR ${asn}::bigint = ANY (allow_asns))) IS TRUE`;
}

export const isReadableYet = Prisma.sql`coalesce(not_before <= now(), true)`;

/** As PostgreSQL's `inet` reads it. A mapped address becomes IPv4. */
export function toInet(network: string): string | undefined {
  return parseNetwork(network)
    ?.join("/")
    .replace(/%[^/]*/, "");
}

export function blockedError(): SealbinError {
  return new SealbinError(
    "blocked",
    "The sender allows this secret only from certain networks or countries, and you are outside them. Being turned away uses no view. Try your office network or VPN, or ask the sender.",
  );
}

export function notYetError(time: Date): SealbinError {
  const notBefore = time.toISOString();
  return new SealbinError(
    "not_yet",
    `This secret cannot be opened before ${notBefore}. No view was used.`,
    { notBefore },
  );
}
