import { endpoint } from "@/lib/server/http/endpoint";
import { listDeliveries, ofAccount, testWebhook } from "@/lib/server/webhooks/manage";

export const GET = endpoint("listDeliveries", ({ session, id }) =>
  listDeliveries(ofAccount(session, id)),
);

export const POST = endpoint("testWebhook", ({ session, id }) =>
  testWebhook(ofAccount(session, id)),
);
