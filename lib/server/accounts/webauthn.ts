// The library is loaded when first needed: its certificate parsers would take a seventh of every start.
import type { WebAuthnCredential } from "@simplewebauthn/server";
import type { Assertion, Challenge, NewPasskeyRequest } from "@/lib/protocol/accounts";
import { SealbinError } from "@/lib/protocol/errors";
import { CHALLENGE_SECONDS } from "@/lib/protocol/limits";
import { db } from "../database";
import type { Passkey } from "../database/generated/client";
import { decode } from "../encoding";
import { randomToken } from "../hash";
import { siteOrigin } from "../http/site";
import type { Session } from "./sessions";

interface Expectations {
  expectedChallenge: string;
  expectedOrigin: string;
  expectedRPID: string;
  requireUserVerification: true;
}

/** Without a session, it is good for signing in; with one, for that session alone. */
export async function issueChallenge(headers: Headers, session?: Session): Promise<Challenge> {
  const challenge = randomToken();
  await db().$executeRaw`
    INSERT INTO challenges (value, session_id, expires_at)
    VALUES (${challenge}, ${session?.id}, now() + make_interval(secs => ${CHALLENGE_SECONDS}))`;
  return { challenge, rpId: siteOrigin(headers).hostname };
}

/** Returns the passkey that made the assertion. With a session, it must be that account's. */
export async function verifyAssertion(
  headers: Headers,
  { id, ...response }: Assertion,
  session?: Session,
): Promise<Passkey> {
  const expectations = await spendChallenge(headers, response.clientDataJSON, session);
  const passkey = await db().passkey.findUnique({ where: { id, accountId: session?.account.id } });
  if (!passkey) throw passkeyRefused();
  const { verifyAuthenticationResponse } = await import("@simplewebauthn/server");
  const result = await verifyAuthenticationResponse({
    ...expectations,
    response: { id, rawId: id, type: "public-key", response, clientExtensionResults: {} },
    credential: { id, publicKey: passkey.publicKey, counter: Number(passkey.counter) },
  }).catch(() => undefined);
  if (!result?.verified) throw passkeyRefused();
  await db().$executeRaw`
    UPDATE passkeys
    SET counter = greatest(counter, ${result.authenticationInfo.newCounter}), last_used_at = now()
    WHERE id = ${id}`;
  return passkey;
}

export async function verifyRegistration(
  headers: Headers,
  { id, clientDataJSON, attestationObject }: NewPasskeyRequest,
  session: Session,
): Promise<WebAuthnCredential> {
  const expectations = await spendChallenge(headers, clientDataJSON, session);
  const response = { clientDataJSON, attestationObject };
  const { verifyRegistrationResponse } = await import("@simplewebauthn/server");
  const result = await verifyRegistrationResponse({
    ...expectations,
    response: { id, rawId: id, type: "public-key", response, clientExtensionResults: {} },
  }).catch(() => undefined);
  if (!result?.verified || result.registrationInfo.credential.id !== id) throw passkeyRefused();
  return result.registrationInfo.credential;
}

export function passkeyRefused(): SealbinError {
  return new SealbinError(
    "wrong_credentials",
    "That passkey was not accepted. It may have been removed, or the request took too long. Try again.",
  );
}

export function sweepChallenges(): Promise<number> {
  return db().$executeRaw`DELETE FROM challenges WHERE expires_at <= now()`;
}

async function spendChallenge(
  headers: Headers,
  clientDataJSON: string,
  session?: Session,
): Promise<Expectations> {
  const challenge = /"challenge": ?"([\w-]+)"/.exec(decode(clientDataJSON).toString())?.[1] ?? "";
  const spent = await db().$executeRaw`
    DELETE FROM challenges
    WHERE value = ${challenge} AND session_id IS NOT DISTINCT FROM ${session?.id} AND expires_at > now()`;
  if (spent === 0) throw passkeyRefused();
  const { origin, hostname } = siteOrigin(headers);
  return {
    expectedChallenge: challenge,
    expectedOrigin: origin,
    expectedRPID: hostname,
    requireUserVerification: true,
  };
}
