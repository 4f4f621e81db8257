import type { ReceiptLink } from "@/lib/crypto/link";
import type { Delivery } from "@/lib/protocol/webhooks";
import { managed } from "./managed";
import { type Call, call, type Connection } from "./transport";

/** An account's webhook by its id, or a secret's own. */
export type WebhookRef = string | ReceiptLink;

export async function listDeliveries(
  connection: Connection,
  webhook: WebhookRef,
): Promise<Delivery[]> {
  return (await call<{ deliveries: Delivery[] }>(connection, deliveriesOf("GET", webhook)))
    .deliveries;
}

export function sendTestEvent(connection: Connection, webhook: WebhookRef): Promise<void> {
  return call(connection, deliveriesOf("POST", webhook));
}

function deliveriesOf(method: Call["method"], webhook: WebhookRef): Call {
  return typeof webhook === "string"
    ? { method, path: `/v1/account/webhooks/${webhook}/deliveries` }
    : managed(method, webhook, "/deliveries");
}
