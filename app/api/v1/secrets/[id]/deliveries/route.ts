import { endpoint } from "@/lib/server/http/endpoint";
import { listDeliveries, ofSecret, testWebhook } from "@/lib/server/webhooks/manage";

export const GET = endpoint("listSecretDeliveries", ({ id, manageToken }) =>
  listDeliveries(ofSecret(id, manageToken)),
);

export const POST = endpoint("testSecretWebhook", ({ id, manageToken }) =>
  testWebhook(ofSecret(id, manageToken)),
);
