import { endpoint } from "@/lib/server/http/endpoint";
import { revokeMany } from "@/lib/server/vault/revoke";

export const POST = endpoint("revokeMany", ({ session, body }) =>
  revokeMany(session.account.id, body.ids),
);
