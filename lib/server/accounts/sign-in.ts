import type { Assertion, SignInReply, Stretching } from "@/lib/protocol/accounts";
import { SealbinError } from "@/lib/protocol/errors";
import { KDF_PROFILE, PASSWORD_SALT_BYTES } from "@/lib/protocol/limits";
import { usernameKey } from "@/lib/protocol/username";
import { config } from "../config";
import { db, type Transaction } from "../database";
import type { Account } from "../database/generated/client";
import { encode } from "../encoding";
import { keyedHash, verifierOf } from "../hash";
import { lockAccount } from "./lock";
import { countPasswordTry, deviceCookie } from "./password-tries";
import { freshOidcIdentity, startSession } from "./sessions";
import { stretchingOf } from "./slots";
import { passkeyRefused, verifyAssertion } from "./webauthn";

export interface SignIn extends SignInReply {
  sessionId: string;
  deviceCookie: string;
}

export async function getSalt(username: string): Promise<Stretching> {
  const madeUp = keyedHash("salt", usernameKey(username)).subarray(0, PASSWORD_SALT_BYTES);
  const account = await findByName(username);
  return account ? stretchingOf(account) : { kdf: KDF_PROFILE, salt: encode(madeUp) };
}

export async function signInWithPassword(
  headers: Headers,
  username: string,
  proof: string,
): Promise<SignIn> {
  const found = await findByName(username);
  const forgive = await countPasswordTry(headers, usernameKey(username), found);
  const accepts = (account: Account | null): account is Account =>
    account !== null &&
    verifierOf(proof).equals(account.passwordVerifier) &&
    !account.requirePasskey;
  // One answer for every cause, so that it tells a guesser nothing.
  const refusal = new SealbinError(
    "wrong_credentials",
    "The username or the password is wrong, or this account requires a passkey.",
  );
  if (!accepts(found)) throw refusal;

  const signIn = await db().$transaction(async (tx) => {
    const account = await lockAccount(tx, found.id);
    if (!accepts(account)) throw refusal;
    return admit(tx, headers, account, account.passwordSlot);
  });
  await forgive();
  return signIn;
}

export async function signInWithPasskey(headers: Headers, assertion: Assertion): Promise<SignIn> {
  const { id, accountId, slot } = await verifyAssertion(headers, assertion);
  return db().$transaction(async (tx) => {
    const account = await lockAccount(tx, accountId);
    if (!account || !(await tx.passkey.count({ where: { id } }))) throw passkeyRefused();
    return admit(tx, headers, account, slot);
  });
}

function findByName(username: string): Promise<Account | null> {
  return db().account.findUnique({ where: { usernameKey: usernameKey(username) } });
}

async function admit(
  tx: Transaction,
  headers: Headers,
  account: Account,
  slot: Uint8Array | null,
): Promise<SignIn> {
  const { id, username, oidcSubject } = account;
  // Whoever the provider has let go must not get in by another way.
  if (oidcSubject && oidcSubject !== (await freshOidcIdentity(headers))?.subject) {
    throw new SealbinError(
      "forbidden",
      `This account signs in through ${config().SEALBIN_OIDC_NAME}. Its password and passkeys then unlock the vault.`,
    );
  }
  return {
    account: { id, username, isAdmin: account.isAdmin || undefined },
    slot: slot && encode(slot),
    sessionId: await startSession(tx, account, headers),
    deviceCookie: deviceCookie(headers, account),
  };
}
