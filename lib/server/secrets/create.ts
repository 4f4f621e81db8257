import { SealbinError } from "@/lib/protocol/errors";
import {
  DEFAULT_EXPIRY_SECONDS,
  MAX_EXPIRY_SECONDS,
  MIN_EXPIRY_SECONDS,
} from "@/lib/protocol/limits";
import type { CreateReply, CreateRequest } from "@/lib/protocol/secrets";
import { db } from "../database";
import { decode } from "../hash";

export interface Creation {
  reply: CreateReply;
  /** False when this repeats an earlier call. */
  isNew: boolean;
}

export async function createSecret(request: CreateRequest): Promise<Creation> {
  const { id, maxViews, expiresIn = DEFAULT_EXPIRY_SECONDS } = request;
  const exactExpiry = request.expiresAt ? Date.parse(request.expiresAt) / 1000 : null;
  const [created] = await db().$queryRaw<{ expiresAt: Date }[]>`
    INSERT INTO secrets
      (id, link_verifier, open_verifier, manage_verifier, envelope, kdf, max_views, expires_at)
    SELECT ${id}, ${decode(request.linkVerifier)}, ${decode(request.openVerifier)},
           ${decode(request.manageVerifier)}, ${decode(request.envelope)}, ${request.kdf},
           ${maxViews}::int, expiry
    FROM coalesce(to_timestamp(${exactExpiry}), now() + make_interval(secs => ${expiresIn})) AS expiry
    WHERE extract(epoch FROM expiry - now()) BETWEEN ${MIN_EXPIRY_SECONDS} AND ${MAX_EXPIRY_SECONDS}
    ON CONFLICT (id) DO NOTHING
    RETURNING expires_at AS "expiresAt"`;
  if (!created) return { reply: await firstReply(request), isNew: false };
  return { reply: { id, expiresAt: created.expiresAt.toISOString(), maxViews }, isNew: true };
}

/** Nothing was inserted: the id exists, or the expiry is out of range. A retry outranks the range. */
async function firstReply({ id, manageVerifier }: CreateRequest): Promise<CreateReply> {
  const existing = await db().secret.findUnique({
    where: { id },
    select: { manageVerifier: true, expiresAt: true, maxViews: true },
  });
  if (!existing) {
    throw new SealbinError(
      "invalid_request",
      '"expiresAt" must be from 1 minute to 365 days ahead of the server\'s clock.',
    );
  }
  if (!decode(manageVerifier).equals(existing.manageVerifier)) {
    throw new SealbinError(
      "id_taken",
      "Another secret has this id. Start again with a new link key.",
    );
  }
  return { id, expiresAt: existing.expiresAt.toISOString(), maxViews: existing.maxViews };
}
