import { formatDuration } from "@/lib/protocol/duration";
import { SealbinError } from "@/lib/protocol/errors";
import { DEFAULT_EXPIRY_SECONDS, MIN_EXPIRY_SECONDS } from "@/lib/protocol/limits";
import type { Expiry, SecretOptions } from "@/lib/protocol/secrets";
import { config } from "../config";
import { db } from "../database";
import { Prisma } from "../database/generated/client";

/** In seconds. An exact time, since 1970, outranks a lifetime. */
export function wantedExpiry({ expiresIn, expiresAt }: Expiry): {
  exact: number | null;
  lifetime: number;
} {
  return {
    exact: expiresAt ? Date.parse(expiresAt) / 1000 : null,
    lifetime: expiresIn ?? Math.min(DEFAULT_EXPIRY_SECONDS, config().SEALBIN_MAX_EXPIRY),
  };
}

/** A table with the column `expiry`: one row by the database's clock, or none if it is out of range. */
export function allowedExpiry({
  exact,
  lifetime,
}: Record<"exact" | "lifetime", number | null | Prisma.Sql>): Prisma.Sql {
  return Prisma.sql`(
    SELECT expiry
    FROM coalesce(to_timestamp(${exact}), now() + make_interval(secs => ${lifetime})) AS expiry
    WHERE extract(epoch FROM expiry - now()) BETWEEN ${MIN_EXPIRY_SECONDS} AND ${config().SEALBIN_MAX_EXPIRY}
  ) AS allowed`;
}

/** An early answer, before an upload. The insert has the last word. */
export async function requireAllowedExpiry(options: SecretOptions): Promise<void> {
  const [allowed] = await db().$queryRaw<
    { expiry: Date }[]
  >`SELECT expiry FROM ${allowedExpiry(wantedExpiry(options))}`;
  if (!allowed || (options.notBefore && new Date(options.notBefore) >= allowed.expiry))
    throw expiryOutOfRange(Boolean(options.notBefore));
}

export function expiryOutOfRange(hasNotBefore: boolean): SealbinError {
  return new SealbinError(
    "invalid_request",
    `On this server, "expiresAt" or "expiresIn" must be from 1 minute to ${formatDuration(config().SEALBIN_MAX_EXPIRY)} ahead${hasNotBefore ? ', and after "notBefore"' : ""}.`,
  );
}
