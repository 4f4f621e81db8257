// Talks to the authenticator. Two things that it returns are secrets and stay in this module's
// results, never in a request: the PRF output, and the user handle, which holds the inbox's pin.
import { startAuthentication, startRegistration } from "@simplewebauthn/browser";
import { type Bytes, fromBase64url, randomBytes, toBase64url, utf8 } from "@/lib/crypto/bytes";
import type { SlotSecret } from "@/lib/crypto/vault/slot";
import type { Assertion, Challenge, NewPasskeyRequest, Passkey } from "@/lib/protocol/accounts";
import { SealbinError } from "@/lib/protocol/errors";
import { CHALLENGE_SECONDS, KEY_BYTES } from "@/lib/protocol/limits";

export interface PasskeyUse {
  assertion: Assertion;
  /** Missing if the passkey has no PRF. */
  secret?: SlotSecret;
  pin?: Bytes;
}

export interface NewPasskey {
  registration: Omit<NewPasskeyRequest, "name" | "slot">;
  secret?: SlotSecret;
}

type Known = Pick<Passkey, "id" | "transports">;
type RequestOptions = Parameters<typeof startAuthentication>[0]["optionsJSON"];

const COMMON = {
  timeout: CHALLENGE_SECONDS * 1000,
  // The library hands extensions to the browser as they are, so the input is bytes.
  extensions: {
    prf: { eval: { first: utf8("sealbin/1/passkey") } },
  } as RequestOptions["extensions"],
};
/** Ed25519, ES256 and RS256. */
const ALGORITHMS = [-8, -7, -257];

/** With no `allowed` list the browser offers every passkey for this site. */
export async function askPasskey(
  { challenge, rpId }: Challenge,
  { allowed = [], autofill = false }: { allowed?: Known[]; autofill?: boolean } = {},
): Promise<PasskeyUse> {
  const { id, response, clientExtensionResults } = await startAuthentication({
    optionsJSON: {
      ...COMMON,
      challenge,
      rpId,
      userVerification: "required",
      allowCredentials: describe(allowed),
    },
    useBrowserAutofill: autofill,
  }).catch(explain);
  const { clientDataJSON, authenticatorData, signature, userHandle } = response;
  return {
    assertion: { id, clientDataJSON, authenticatorData, signature },
    secret: prfOf(clientExtensionResults).secret,
    pin: userHandle ? fromBase64url(userHandle) : undefined,
  };
}

export async function makePasskey(
  { challenge, rpId }: Challenge,
  { username, pin, existing }: { username: string; pin: Bytes; existing: Known[] },
): Promise<NewPasskey> {
  const { id, response, clientExtensionResults } = await startRegistration({
    optionsJSON: {
      ...COMMON,
      challenge,
      rp: { id: rpId, name: "Sealbin" },
      // So a passkey without PRF still tells a new device which public key to trust.
      user: { id: toBase64url(pin), name: username, displayName: username },
      pubKeyCredParams: ALGORITHMS.map((alg) => ({ type: "public-key", alg })),
      authenticatorSelection: {
        residentKey: "required",
        requireResidentKey: true,
        userVerification: "required",
      },
      excludeCredentials: describe(existing),
    },
  }).catch(explain);
  const { clientDataJSON, attestationObject, transports = [] } = response;
  const registration = { id, clientDataJSON, attestationObject, transports };

  const { enabled, secret } = prfOf(clientExtensionResults);
  if (secret || !enabled) return { registration, secret };
  // Many authenticators give PRF output only when signing. Declined, the passkey still signs in.
  const local = { challenge: toBase64url(randomBytes(KEY_BYTES)), rpId };
  const use = await askPasskey(local, { allowed: [registration] }).catch(() => undefined);
  return { registration, secret: use?.secret };
}

function describe(passkeys: Known[]): RequestOptions["allowCredentials"] {
  return passkeys.map(({ id, transports }) => ({
    id,
    type: "public-key",
    transports: transports as AuthenticatorTransport[],
  }));
}

function prfOf(results: object): { enabled?: boolean; secret?: SlotSecret } {
  const { prf } = results as { prf?: { enabled?: boolean; results?: { first?: ArrayBuffer } } };
  const bytes = new Uint8Array(prf?.results?.first ?? new ArrayBuffer(0));
  return {
    enabled: prf?.enabled,
    secret: bytes.length === KEY_BYTES ? { kind: "passkey", bytes } : undefined,
  };
}

function explain(error: Error): never {
  if (error.name === "NotAllowedError" || error.name === "AbortError") {
    throw new SealbinError("cancelled", "No passkey was used: the prompt was closed or timed out.");
  }
  if (error.name === "InvalidStateError") {
    throw new SealbinError("conflict", "This device already has a passkey for your account.");
  }
  throw new SealbinError(
    "unsupported",
    "Passkeys do not work here. They need a browser that supports them, and a host name rather than an IP address.",
  );
}
