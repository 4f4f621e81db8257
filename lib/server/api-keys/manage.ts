import { randomUUID } from "node:crypto";
import type { ApiKey, NewApiKey } from "@/lib/protocol/api-keys";
import { SealbinError } from "@/lib/protocol/errors";
import { changeAccount } from "../accounts/lock";
import type { Session } from "../accounts/sessions";
import { db } from "../database";
import { decode } from "../encoding";

const MAX_KEYS = 50;

export async function listApiKeys({ account }: Session): Promise<{ keys: ApiKey[] }> {
  const keys = await db().apiKey.findMany({
    where: { accountId: account.id },
    orderBy: { createdAt: "asc" },
  });
  return {
    keys: keys.map(({ id, name, createdAt, expiresAt, lastUsedAt }) => ({
      id,
      name,
      createdAt: createdAt.toISOString(),
      expiresAt: expiresAt?.toISOString() ?? null,
      lastUsedAt: lastUsedAt?.toISOString() ?? null,
    })),
  };
}

export function addApiKey(
  session: Session,
  { name, verifier, expiresIn }: NewApiKey,
): Promise<void> {
  return changeAccount(session, async (tx, { id: accountId }) => {
    if (await tx.apiKey.count({ where: { accountId, verifier: decode(verifier) } })) return;
    if ((await tx.apiKey.count({ where: { accountId } })) >= MAX_KEYS) {
      throw new SealbinError(
        "conflict",
        `An account has at most ${MAX_KEYS} API keys. Revoke one first.`,
      );
    }
    await tx.$executeRaw`
      INSERT INTO api_keys (id, account_id, name, verifier, expires_at)
      VALUES (${randomUUID()}, ${accountId}, ${name}, ${decode(verifier)}, now() + make_interval(secs => ${expiresIn}))`;
  });
}

export async function revokeApiKey({ account }: Session, id: string): Promise<void> {
  const { count } = await db().apiKey.deleteMany({ where: { id, accountId: account.id } });
  if (count === 0) throw new SealbinError("not_found", "This account has no such API key.");
}
