import { endpoint } from "@/lib/server/http/endpoint";
import { addWebhook, listWebhooks } from "@/lib/server/webhooks/manage";

export const GET = endpoint("listWebhooks", ({ session }) => listWebhooks(session));

export const POST = endpoint("addWebhook", ({ session, body }) => addWebhook(session, body));
