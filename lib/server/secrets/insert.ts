import { decodedLength } from "@/lib/protocol/fields";
import type { CreateRequest } from "@/lib/protocol/secrets";
import { queryOften, type Transaction } from "../database";
import { batched } from "../database/batch";
import { Prisma } from "../database/generated/client";
import { decode, hexLiteral } from "../encoding";
import type { draftWebhook } from "../webhooks/manage";
import { allowedExpiry, wantedExpiry } from "./expiry";
import { toInet } from "./rules";

export interface NewRow {
  id: string;
  request: CreateRequest;
  ownerId: string | undefined;
  bodyKey: string | undefined;
  webhook?: ReturnType<typeof draftWebhook>;
}

interface Inserted {
  id: string;
  expiresAt: Date;
}

const insertAll = (rows: NewRow[]): Promise<Inserted[]> => queryOften(insertion(rows));
const insertSoon = batched(insertAll);

/** Stores the secret, its vault entry and its webhook in one statement. Returns the expiry, if it did. */
export async function insertSecret(row: NewRow, tx?: Transaction): Promise<Date | undefined> {
  if (tx) return (await tx.$queryRaw<Inserted[]>(insertion([row])))[0]?.expiresAt;
  // An owner's row may be locked for long, and strangers must not wait for it.
  if (row.ownerId) return (await insertAll([row]))[0]?.expiresAt;
  return (await insertSoon(row))?.expiresAt;
}

/** The envelopes go apart from the JSON, joined as plain bytes, which spares encoding and parsing them. */
function insertion(rows: NewRow[]): Prisma.Sql {
  const envelopes = Buffer.alloc(
    rows.reduce((total, { request }) => total + decodedLength(request.envelope), 0),
  );
  let end = 0;
  const records = rows.map((row) => {
    const start = end;
    end += envelopes.write(row.request.envelope, start, "base64url");
    return toRecord(row, start + 1, end - start);
  });
  return Prisma.sql`
    WITH given AS (
      SELECT * FROM json_to_recordset(${JSON.stringify(records)}::json) AS (
        id text, link_verifier bytea, open_verifier bytea, manage_verifier bytea, start int, length int,
        kdf text, max_views int, owner_id text, label text, body_key text, body_size bigint,
        allow_ips inet[], allow_countries text[], allow_asns bigint[], not_before float8,
        recipient_may_destroy bool, no_trace bool, exact float8, lifetime float8, entry bytea,
        hook_id text, hook_url text, hook_secret text, hook_events text[])
    ), secret AS (
      INSERT INTO secrets (id, link_verifier, open_verifier, manage_verifier, envelope, kdf,
                           max_views, owner_id, label, body_key, body_size, allow_ips, allow_countries,
                           allow_asns, not_before, recipient_may_destroy, no_trace, expires_at)
      SELECT id, link_verifier, open_verifier, manage_verifier,
             substring(${envelopes}::bytea FROM start FOR length), kdf,
             max_views, owner_id, label, body_key, body_size, allow_ips, allow_countries,
             allow_asns, to_timestamp(not_before), recipient_may_destroy, no_trace, expiry
      FROM given, LATERAL ${allowedExpiry({ exact: Prisma.sql`exact`, lifetime: Prisma.sql`lifetime` })}
      WHERE coalesce(to_timestamp(not_before) < expiry, true)
      ON CONFLICT (id) DO NOTHING
      RETURNING id, created_at, expires_at
    ), entry AS (
      INSERT INTO vault_entries (account_id, secret_id, sealed, created_at)
      SELECT owner_id, id, entry, created_at FROM secret JOIN given USING (id) WHERE owner_id IS NOT NULL
    ), hook AS (
      INSERT INTO webhooks (id, secret_id, url, secret, events)
      SELECT hook_id, id, hook_url, hook_secret, hook_events FROM secret JOIN given USING (id) WHERE hook_id IS NOT NULL
    )
    SELECT id, expires_at AS "expiresAt" FROM secret`;
}

function toRecord(
  { request, ownerId, bodyKey, webhook }: NewRow,
  start: number,
  length: number,
): object {
  const { allow, notBefore, vault } = request;
  return {
    id: request.id,
    link_verifier: hexLiteral(decode(request.linkVerifier)),
    open_verifier: hexLiteral(decode(request.openVerifier)),
    manage_verifier: hexLiteral(decode(request.manageVerifier)),
    start,
    length,
    kdf: request.kdf,
    max_views: request.maxViews,
    owner_id: ownerId,
    // PostgreSQL's JSON refuses half a surrogate pair.
    label: request.label?.toWellFormed(),
    body_key: bodyKey,
    body_size: request.bodySize,
    allow_ips: allow?.ips?.map(toInet),
    allow_countries: allow?.countries,
    allow_asns: allow?.asns,
    not_before: notBefore && Math.max(Date.parse(notBefore) / 1000, 0),
    recipient_may_destroy: request.recipientMayDestroy,
    no_trace: request.noTrace,
    entry: vault && hexLiteral(decode(vault.entry)),
    hook_id: webhook?.id,
    hook_url: webhook?.url.toWellFormed(),
    hook_secret: webhook?.secret,
    hook_events: webhook?.events,
    ...wantedExpiry(request),
  };
}
