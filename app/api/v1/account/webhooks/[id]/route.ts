import { endpoint } from "@/lib/server/http/endpoint";
import { ofAccount, removeWebhook } from "@/lib/server/webhooks/manage";

export const DELETE = endpoint("removeWebhook", ({ session, id }) =>
  removeWebhook(ofAccount(session, id)),
);
