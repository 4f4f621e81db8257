import { confirmWithSecret } from "@/lib/client/account/confirm";
import { passwordSecret, proofOf } from "@/lib/client/account/slots";
import { deriveVaultKeys } from "@/lib/crypto/vault/keys";
import { device } from "../support/accounts";

/** Signs in and unlocks the vault. Node's fetch keeps no cookies, so a `device` gets them. */
export async function signIn(baseUrl, { username, password }) {
  const browser = device(baseUrl);
  const { body: stretching } = await browser.send("POST", "/sign-in/salt", { username });
  const secret = await passwordSecret(password, stretching);
  const { status, body } = await browser.signIn({
    username,
    password: { proof: await proofOf(secret) },
  });
  if (status !== 200) throw new Error(`Signing in answered ${status}`);

  const cookie = [...browser.cookies].map((pair) => pair.join("=")).join("; ");
  const connection = { baseUrl, headers: { Origin: baseUrl, cookie } };
  const unlocking = await confirmWithSecret(connection, body.account.id, secret);
  const keys = await deriveVaultKeys(body.account.id, unlocking.vault.vaultKey);
  return { connection, unlocking, keys };
}
