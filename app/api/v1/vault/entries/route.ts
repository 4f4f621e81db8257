import { requireAccount } from "@/lib/server/accounts/sessions";
import { endpoint } from "@/lib/server/http/endpoint";
import { listEntries } from "@/lib/server/vault/list";
import { saveEntries } from "@/lib/server/vault/save";

export const GET = endpoint("listEntries", ({ session, query }) =>
  listEntries(session.account.id, query),
);

export const PUT = endpoint("saveEntries", ({ session, body }) => {
  requireAccount(session, body.accountId);
  return saveEntries(body.accountId, body.entries);
});
