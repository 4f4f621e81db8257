import type { KeyDetails } from "@/lib/protocol/api-keys";
import { SealbinError } from "@/lib/protocol/errors";
import { db } from "../database";
import { sha256 } from "../hash";
import { encode } from "../encoding";

export interface CallingKey {
  id: string;
  accountId: string;
}

/** Undefined without a bearer token, and null for one that is no live key. */
export async function findApiKey(headers: Headers): Promise<CallingKey | null | undefined> {
  const token = /^Bearer +(.*)$/i.exec(headers.get("authorization") ?? "")?.[1];
  if (token === undefined) return undefined;
  // What follows the dot is the inbox's pin, which clients should keep to themselves.
  const verifier = sha256(token.split(".")[0] ?? "");
  const [key] = await db().$queryRaw<CallingKey[]>`
    WITH key AS (
      SELECT id, account_id, last_used_at FROM api_keys
      WHERE verifier = ${verifier} AND coalesce(expires_at > now(), true)
        AND NOT (SELECT suspended FROM accounts WHERE accounts.id = account_id)
    ), used AS (
      UPDATE api_keys SET last_used_at = now() FROM key
      WHERE api_keys.id = key.id AND coalesce(api_keys.last_used_at < now() - interval '1 minute', true)
    )
    SELECT id, account_id AS "accountId" FROM key`;
  return key ?? null;
}

export function invalidApiKey(): SealbinError {
  return new SealbinError(
    "invalid_api_key",
    "The API key is missing, unknown, expired, revoked or suspended. Make one under Settings.",
  );
}

export async function getKeyDetails({ id }: CallingKey): Promise<KeyDetails> {
  const key = await db().apiKey.findUnique({ where: { id }, include: { account: true } });
  if (!key) throw invalidApiKey();
  const { name, expiresAt, account } = key;
  return {
    name,
    expiresAt: expiresAt?.toISOString() ?? null,
    account: { id: account.id, username: account.username },
    inboxKey: encode(account.inboxKey),
  };
}
