import { z } from "zod";
import { timestamp } from "./fields";
import { WEBHOOK_EVENTS } from "./limits";

const EVENTS_ERROR = { error: `must list some of ${WEBHOOK_EVENTS.join(", ")}` };
const event = z.enum(WEBHOOK_EVENTS, EVENTS_ERROR);

export const newWebhook = z.strictObject({
  url: z
    .string({ error: "must be an https:// address" })
    .trim()
    .max(2000, { error: "must be at most 2000 characters" })
    .describe("An https:// address on the public internet."),
  events: z
    .array(event, EVENTS_ERROR)
    .min(1, EVENTS_ERROR)
    .max(20, EVENTS_ERROR)
    .default([...WEBHOOK_EVENTS])
    .describe("All, unless given."),
});

const webhook = z.object({
  id: z.string(),
  url: z.string(),
  events: z.array(z.string()),
  createdAt: timestamp,
});
export const webhookList = z.object({ webhooks: z.array(webhook) });
export const signingSecret = z
  .string()
  .describe("Verifies deliveries, by the Standard Webhooks specification.");
export const createdWebhook = z.object({ id: z.string(), secret: signingSecret });

const delivery = z.object({
  id: z.string().describe("Sent as `webhook-id`."),
  event: z.string(),
  createdAt: timestamp,
  state: z.enum(["pending", "delivered", "failed"]),
  attempts: z.int(),
  outcome: z.string().nullable().describe("How the latest attempt ended."),
  nextAttemptAt: timestamp.nullable(),
});
export const deliveryList = z.object({ deliveries: z.array(delivery) });

export type NewWebhook = z.output<typeof newWebhook>;
export type Webhook = z.output<typeof webhook>;
export type CreatedWebhook = z.output<typeof createdWebhook>;
export type Delivery = z.output<typeof delivery>;
export type WebhookEvent = z.output<typeof event>;
