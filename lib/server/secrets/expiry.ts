import { formatDuration } from "@/lib/protocol/duration";
import { SealbinError } from "@/lib/protocol/errors";
import { DEFAULT_EXPIRY_SECONDS, MIN_EXPIRY_SECONDS } from "@/lib/protocol/limits";
import type { Expiry } from "@/lib/protocol/secrets";
import { config } from "../config";
import { Prisma } from "../database/generated/client";

/** A table with the column `expiry`: one row by the database's clock, or none if it is out of range. */
export function requestedExpiry(request: Expiry): Prisma.Sql {
  const longest = config().SEALBIN_MAX_EXPIRY;
  const { expiresIn = Math.min(DEFAULT_EXPIRY_SECONDS, longest), expiresAt } = request;
  const exact = expiresAt ? Date.parse(expiresAt) / 1000 : null;
  return Prisma.sql`(
    SELECT expiry
    FROM coalesce(to_timestamp(${exact}), now() + make_interval(secs => ${expiresIn})) AS expiry
    WHERE extract(epoch FROM expiry - now()) BETWEEN ${MIN_EXPIRY_SECONDS} AND ${longest}
  ) AS requested`;
}

export function expiryOutOfRange(hasNotBefore: boolean): SealbinError {
  return new SealbinError(
    "invalid_request",
    `On this server, "expiresAt" or "expiresIn" must be from 1 minute to ${formatDuration(config().SEALBIN_MAX_EXPIRY)} ahead${hasNotBefore ? ', and after "notBefore"' : ""}.`,
  );
}
