import { newApiKey, parseApiKey } from "@/lib/client/api-key";
import { randomBytes, toBase64url, utf8 } from "@/lib/crypto/bytes";
import { verifierFor } from "@/lib/crypto/keys";
import { deriveInboxAddress } from "@/lib/crypto/vault/inbox";
import { deriveVaultKeys } from "@/lib/crypto/vault/keys";
import { newUser } from "./accounts";

/** An account with a real vault key, and an API key for it. */
export async function userWithApiKey(base) {
  const user = await newUser(base);
  const keys = await deriveVaultKeys(user.id, randomBytes(32));
  const { publicKey, pin } = await deriveInboxAddress(keys);
  await user.browser.confirmed(user, "PUT", "/account/inbox-key", {
    inboxKey: toBase64url(publicKey),
  });
  const apiKey = newApiKey(pin);
  const { bearer } = parseApiKey(apiKey);
  await user.browser.confirmed(user, "POST", "/account/api-keys", {
    name: "CI",
    verifier: await verifierFor(utf8(bearer)),
    expiresIn: 3600,
  });
  return { ...user, keys, apiKey, bearer };
}
