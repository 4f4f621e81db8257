import { z } from "zod";
import * as keys from "../api-keys";
import { instanceConfig } from "../instance";
import * as webhooks from "../webhooks";
import type { Operations } from "./operation";

export const instanceOperations = {
  getConfig: {
    call: "GET /config",
    summary: "Tell this server's limits and features.",
    access: "public",
    reply: instanceConfig,
  },
  getOpenApi: {
    call: "GET /openapi.json",
    summary: "Describe this API in OpenAPI 3.1.",
    access: "public",
    reply: z.looseObject({}),
  },
} as const satisfies Operations;

export const apiKeyOperations = {
  getKeyDetails: {
    call: "GET /key",
    summary: "Describe the calling API key and its owner's inbox.",
    access: "apiKey",
    reply: keys.keyDetails,
  },
  listApiKeys: {
    call: "GET /account/api-keys",
    summary: "List the account's API keys.",
    access: "session",
    reply: keys.apiKeyList,
  },
  addApiKey: {
    call: "POST /account/api-keys",
    summary: "Add an API key.",
    access: "confirmed",
    body: keys.newApiKey,
  },
  revokeApiKey: {
    call: "DELETE /account/api-keys/{id}",
    summary: "Revoke an API key.",
    access: "session",
  },
} as const satisfies Operations;

export const webhookOperations = {
  listWebhooks: {
    call: "GET /account/webhooks",
    summary: "List the account's webhooks.",
    access: "session",
    reply: webhooks.webhookList,
  },
  addWebhook: {
    call: "POST /account/webhooks",
    summary: "Add a webhook for every secret that the account owns, or change the events of one.",
    access: "confirmed",
    body: webhooks.newWebhook,
    reply: webhooks.createdWebhook,
  },
  removeWebhook: {
    call: "DELETE /account/webhooks/{id}",
    summary: "Remove a webhook, and drop its pending deliveries.",
    access: "session",
  },
  listDeliveries: {
    call: "GET /account/webhooks/{id}/deliveries",
    summary: "List a webhook's latest 50 deliveries.",
    access: "session",
    reply: webhooks.deliveryList,
  },
  testWebhook: {
    call: "POST /account/webhooks/{id}/deliveries",
    summary: "Queue a test event.",
    access: "session",
    rateLimit: "create",
  },
  listSecretDeliveries: {
    call: "GET /secrets/{id}/deliveries",
    summary: "List the latest 50 deliveries of a secret's own webhook.",
    access: "manage",
    reply: webhooks.deliveryList,
  },
  testSecretWebhook: {
    call: "POST /secrets/{id}/deliveries",
    summary: "Queue a test event for a secret's own webhook.",
    access: "manage",
    rateLimit: "create",
  },
} as const satisfies Operations;
