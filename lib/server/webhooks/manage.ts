import { randomBytes, randomUUID } from "node:crypto";
import { SealbinError } from "@/lib/protocol/errors";
import type { CreatedWebhook, Delivery, NewWebhook, Webhook } from "@/lib/protocol/webhooks";
import { changeAccount } from "../accounts/lock";
import type { Session } from "../accounts/sessions";
import { config } from "../config";
import { db } from "../database";
import type { Prisma } from "../database/generated/client";
import { verifierOf } from "../hash";
import { checkDestination } from "./destination";

/** Finds one webhook, and only for a caller who may see it. */
export type WebhookAccess = Prisma.WebhookWhereInput;

const MAX_WEBHOOKS = 10;
const LISTED_DELIVERIES = 50;

export function ofAccount({ account }: Session, id: string): WebhookAccess {
  return { id, accountId: account.id };
}

export function ofSecret(id: string, manageToken: string): WebhookAccess {
  return { watched: { id, manageVerifier: verifierOf(manageToken) } };
}

export function draftWebhook({ url, events }: NewWebhook): CreatedWebhook & NewWebhook {
  return {
    id: randomUUID(),
    url: checkDestination(url, config().SEALBIN_WEBHOOK_NETWORKS ?? []).href,
    secret: `whsec_${randomBytes(32).toString("base64")}`,
    events: [...new Set(events)],
  };
}

/** One for each address, so that a repeated call makes no second. */
export function addWebhook(session: Session, request: NewWebhook): Promise<CreatedWebhook> {
  const draft = draftWebhook(request);
  return changeAccount(session, async (tx, { id: accountId }) => {
    const { id, secret } = await tx.webhook.upsert({
      where: {
        id: (await tx.webhook.findFirst({ where: { accountId, url: draft.url } }))?.id ?? draft.id,
      },
      create: { ...draft, accountId },
      update: { events: draft.events },
    });
    if ((await tx.webhook.count({ where: { accountId } })) > MAX_WEBHOOKS) {
      throw new SealbinError(
        "conflict",
        `An account has at most ${MAX_WEBHOOKS} webhooks. Remove one first.`,
      );
    }
    return { id, secret };
  });
}

export async function listWebhooks({ account }: Session): Promise<{ webhooks: Webhook[] }> {
  const webhooks = await db().webhook.findMany({
    where: { accountId: account.id },
    orderBy: { createdAt: "asc" },
  });
  return {
    webhooks: webhooks.map(({ id, url, events, createdAt }) => ({
      id,
      url,
      events,
      createdAt: createdAt.toISOString(),
    })),
  };
}

export async function removeWebhook(access: WebhookAccess): Promise<void> {
  await db().webhook.deleteMany({ where: { id: await findWebhook(access) } });
}

export async function listDeliveries(access: WebhookAccess): Promise<{ deliveries: Delivery[] }> {
  const deliveries = await db().delivery.findMany({
    where: { webhookId: await findWebhook(access) },
    orderBy: { createdAt: "desc" },
    take: LISTED_DELIVERIES,
  });
  return {
    deliveries: deliveries.map(
      ({ id, event, createdAt, delivered, attempts, outcome, nextAttemptAt }) => ({
        id,
        event,
        createdAt: createdAt.toISOString(),
        state: delivered ? "delivered" : nextAttemptAt ? "pending" : "failed",
        attempts,
        outcome,
        nextAttemptAt: nextAttemptAt?.toISOString() ?? null,
      }),
    ),
  };
}

export async function testWebhook(access: WebhookAccess): Promise<void> {
  await db().$executeRaw`SELECT queue_delivery(${await findWebhook(access)}, 'webhook.test', '{}')`;
}

async function findWebhook(where: WebhookAccess): Promise<string> {
  const webhook = await db().webhook.findFirst({ where, select: { id: true } });
  if (!webhook) throw new SealbinError("not_found", "There is no such webhook.");
  return webhook.id;
}
