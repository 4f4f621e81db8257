import type { Bytes } from "@/lib/crypto/bytes";
import type { SlotSecret } from "@/lib/crypto/vault/slot";
import type { Challenge, Identity, SignInReply, Stretching } from "@/lib/protocol/accounts";
import { call, type Connection } from "../transport";
import { openSlot, passwordSecret, proofOf, type RawVault } from "./slots";
import type { PasskeyUse } from "./webauthn";

export interface SignedIn {
  account: Identity;
  /** Missing after a passkey without PRF, which gives only the `pin`. */
  vault?: RawVault;
  pin?: Bytes;
}

export async function signInWithPassword(
  connection: Connection,
  username: string,
  password: string,
): Promise<SignedIn> {
  const stretching = await call<Stretching>(connection, {
    method: "POST",
    path: "/v1/sign-in/salt",
    body: { username },
  });
  return signInWithSecret(connection, username, await passwordSecret(password, stretching));
}

/** For a password that has just been stretched. */
export async function signInWithSecret(
  connection: Connection,
  username: string,
  secret: SlotSecret,
): Promise<SignedIn> {
  return signIn(connection, "password", { username, proof: await proofOf(secret) }, secret);
}

export function getSignInChallenge(connection: Connection): Promise<Challenge> {
  return call(connection, { method: "POST", path: "/v1/sign-in/challenge" });
}

export async function signInWithPasskey(
  connection: Connection,
  { assertion, secret, pin }: PasskeyUse,
): Promise<SignedIn> {
  return { ...(await signIn(connection, "passkey", { assertion }, secret)), pin };
}

/** The provider's page, to send the browser to. */
export async function oidcSignInUrl(connection: Connection): Promise<string> {
  return (await callAuth<{ url: string }>(connection, "signin/oidc")).url;
}

export function signOut(connection: Connection): Promise<void> {
  return callAuth(connection, "signout");
}

async function signIn(
  connection: Connection,
  method: string,
  proof: object,
  secret?: SlotSecret,
): Promise<SignedIn> {
  const { account, slot } = await callAuth<SignInReply>(connection, `callback/${method}`, proof);
  return { account, vault: secret && slot ? await openSlot(secret, account.id, slot) : undefined };
}

async function callAuth<Reply>(
  connection: Connection,
  action: string,
  fields?: object,
): Promise<Reply> {
  const { csrfToken } = await call<{ csrfToken: string }>(connection, {
    method: "GET",
    path: "/auth/csrf",
  });
  return call(connection, {
    method: "POST",
    path: `/auth/${action}`,
    body: { csrfToken, ...fields },
  });
}
