import { restoreInboxKey } from "@/lib/server/accounts/account";
import { endpoint } from "@/lib/server/http/endpoint";

export const PUT = endpoint("restoreInboxKey", ({ session, body }) =>
  restoreInboxKey(session, body.inboxKey),
);
