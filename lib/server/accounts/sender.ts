import { SealbinError } from "@/lib/protocol/errors";
import type { CallingKey } from "../api-keys/authenticate";
import { requireAccount, requireSession } from "./sessions";

/**
 * The account that a new secret or upload is for. An API key always counts. A session's cookie counts
 * only if the request names its account, so "Don't link to my account" ties nothing.
 */
export async function findSender(
  request: Request,
  apiKey: CallingKey | undefined,
  namedId: string | undefined,
): Promise<string | undefined> {
  if (apiKey) {
    if (!namedId || namedId === apiKey.accountId) return apiKey.accountId;
    throw new SealbinError(
      "invalid_api_key",
      "The API key belongs to another account than the one named.",
    );
  }
  if (namedId) requireAccount(await requireSession(request), namedId);
  return namedId;
}
