import { openSlot, passwordSecret } from "@/lib/client/account/slots";
import { randomBytes } from "@/lib/crypto/bytes";
import { deriveId } from "@/lib/crypto/keys";
import { sealEntry } from "@/lib/crypto/vault/entry";
import { deriveVaultKeys } from "@/lib/crypto/vault/keys";
import { sql } from "./stack";

/** Writes entries straight into the database. "Entry 1" is the newest. */
export async function fillVault(username, password, count) {
  const [account] = await sql("SELECT * FROM accounts WHERE username = $1", [username]);
  const secret = await passwordSecret(password, {
    salt: account.password_salt.toString("base64url"),
  });
  const { vaultKey } = await openSlot(
    secret,
    account.id,
    account.password_slot.toString("base64url"),
  );
  const keys = await deriveVaultKeys(account.id, vaultKey);
  const entries = await Promise.all(
    Array.from({ length: count }, async (_, index) => {
      const linkKey = randomBytes(32);
      const id = await deriveId(linkKey);
      return [
        id,
        Buffer.from(
          await sealEntry(keys, {
            id,
            linkKey,
            manageToken: linkKey,
            subject: `Entry ${index + 1}`,
          }),
        ),
      ];
    }),
  );
  await sql(
    `WITH given AS (
       SELECT id, sealed, now() - interval '1 hour' - n * interval '1 second' AS made
       FROM unnest($2::text[], $3::bytea[]) WITH ORDINALITY AS t (id, sealed, n)
     ), secret AS (
       INSERT INTO secrets (id, link_verifier, manage_verifier, max_views, owner_id, created_at, updated_at, expires_at)
       SELECT id, '', '', 1, $1, made, made, now() + interval '1 day' FROM given
     )
     INSERT INTO vault_entries (account_id, secret_id, sealed, created_at, updated_at)
     SELECT $1, id, sealed, made, made FROM given`,
    [account.id, entries.map(([id]) => id), entries.map(([, sealed]) => sealed)],
  );
}
