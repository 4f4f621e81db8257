// An API key is "sealbin_<secret>.<pin>". The server has a hash of the part before the dot. The pin
// lets its holder write to the owner's inbox, and is never sent.
import { type Bytes, fromBase32, fromBase64url, randomBytes, toBase32 } from "@/lib/crypto/bytes";
import { sealEntryToInbox } from "@/lib/crypto/vault/entry";
import type { KeyDetails } from "@/lib/protocol/api-keys";
import { SealbinError } from "@/lib/protocol/errors";
import { KEY_BYTES } from "@/lib/protocol/limits";
import type { VaultWriter } from "./create";
import { call, type Connection } from "./transport";

export interface ApiKeyParts {
  bearer: string;
  pin: Bytes;
}

export function newApiKey(pin: Bytes): string {
  return `sealbin_${toBase32(randomBytes(KEY_BYTES))}.${toBase32(pin)}`;
}

export function parseApiKey(key: string): ApiKeyParts {
  const [, bearer, pin] =
    /^(sealbin_[a-z2-7]{52})\.([a-z2-7]{102}[aiqy])$/.exec(key.replace(/[\s"']/g, "")) ?? [];
  if (bearer && pin) return { bearer, pin: fromBase32(pin) };
  throw new SealbinError(
    "invalid_api_key",
    'That is not a whole API key. One starts with "sealbin_" and has 164 characters.',
  );
}

export function getKeyDetails(connection: Connection): Promise<KeyDetails> {
  return call(connection, { method: "GET", path: "/v1/key" });
}

export async function apiKeyWriter(connection: Connection, pin: Bytes): Promise<VaultWriter> {
  const { account, inboxKey } = await getKeyDetails(connection);
  const inbox = { publicKey: fromBase64url(inboxKey), pin };
  return { accountId: account.id, seal: (entry) => sealEntryToInbox(account.id, inbox, entry) };
}
