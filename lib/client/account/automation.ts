import { utf8 } from "@/lib/crypto/bytes";
import { verifierFor } from "@/lib/crypto/keys";
import { deriveInboxAddress } from "@/lib/crypto/vault/inbox";
import { deriveVaultKeys } from "@/lib/crypto/vault/keys";
import type { ApiKey, NewApiKey } from "@/lib/protocol/api-keys";
import type { CreatedWebhook, NewWebhook, Webhook } from "@/lib/protocol/webhooks";
import { newApiKey, parseApiKey } from "../api-key";
import { call, type Connection } from "../transport";
import type { Confirmation, Unlocking } from "./confirm";
import { confirmed } from "./settings";

export async function listApiKeys(connection: Connection): Promise<ApiKey[]> {
  return (
    await call<{ keys: ApiKey[] }>(connection, { method: "GET", path: "/v1/account/api-keys" })
  ).keys;
}

/** Returns the key, which exists nowhere else. */
export async function addApiKey(
  connection: Connection,
  proof: Unlocking,
  details: Omit<NewApiKey, "verifier">,
): Promise<string> {
  const { pin } = await deriveInboxAddress(
    await deriveVaultKeys(proof.vault.accountId, proof.vault.vaultKey),
  );
  const key = newApiKey(pin);
  const verifier = await verifierFor(utf8(parseApiKey(key).bearer));
  await call(connection, confirmed(proof, "POST", "/api-keys", { ...details, verifier }));
  return key;
}

export function revokeApiKey(connection: Connection, id: string): Promise<void> {
  return call(connection, { method: "DELETE", path: `/v1/account/api-keys/${id}` });
}

export async function listWebhooks(connection: Connection): Promise<Webhook[]> {
  return (
    await call<{ webhooks: Webhook[] }>(connection, { method: "GET", path: "/v1/account/webhooks" })
  ).webhooks;
}

export function addWebhook(
  connection: Connection,
  proof: Confirmation,
  webhook: NewWebhook,
): Promise<CreatedWebhook> {
  return call(connection, confirmed(proof, "POST", "/webhooks", webhook));
}

export function removeWebhook(connection: Connection, id: string): Promise<void> {
  return call(connection, { method: "DELETE", path: `/v1/account/webhooks/${id}` });
}
