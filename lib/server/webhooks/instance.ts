import { WEBHOOK_EVENTS } from "@/lib/protocol/limits";
import { config } from "../config";
import { db } from "../database";

/** The row that the trigger sends every secret's events to. */
export const INSTANCE_WEBHOOK = "instance";

/** Makes the database agree with the settings. It runs wherever migrations do. */
export async function syncInstanceWebhook(): Promise<void> {
  const { SEALBIN_WEBHOOK_URL: url, SEALBIN_WEBHOOK_SECRET: secret } = config();
  const where = { id: INSTANCE_WEBHOOK };
  if (!url || !secret) return void (await db().webhook.deleteMany({ where }));
  const webhook = { url, secret, events: [...WEBHOOK_EVENTS] };
  await db().webhook.upsert({ where, create: { ...where, ...webhook }, update: webhook });
}
