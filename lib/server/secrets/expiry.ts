import { SealbinError } from "@/lib/protocol/errors";
import {
  DEFAULT_EXPIRY_SECONDS,
  MAX_EXPIRY_SECONDS,
  MIN_EXPIRY_SECONDS,
} from "@/lib/protocol/limits";
import type { Expiry } from "@/lib/protocol/secrets";
import { Prisma } from "../database/generated/client";

/** A table with the column `expiry`: one row by the database's clock, or none if it is out of range. */
export function requestedExpiry({
  expiresIn = DEFAULT_EXPIRY_SECONDS,
  expiresAt,
}: Expiry): Prisma.Sql {
  const exact = expiresAt ? Date.parse(expiresAt) / 1000 : null;
  return Prisma.sql`(
    SELECT expiry
    FROM coalesce(to_timestamp(${exact}), now() + make_interval(secs => ${expiresIn})) AS expiry
    WHERE extract(epoch FROM expiry - now()) BETWEEN ${MIN_EXPIRY_SECONDS} AND ${MAX_EXPIRY_SECONDS}
  ) AS requested`;
}

export function expiryOutOfRange(): SealbinError {
  return new SealbinError(
    "invalid_request",
    '"expiresAt" must be from 1 minute to 365 days ahead of the server\'s clock.',
  );
}
