import { z } from "zod";
import { base32Id, base64url, digest, fixedBytes, plainName, timestamp } from "./fields";
import { KDF_PROFILE, MAX_NAME_CHARACTERS, PASSWORD_SALT_BYTES } from "./limits";
import { USERNAME, USERNAME_RULE } from "./username";

const newUsername = z
  .string({ error: "must be a string" })
  .trim()
  .regex(USERNAME, { error: `must be ${USERNAME_RULE}` });
/** Any name may be tried, so that a refusal says nothing about which ones exist. */
const triedUsername = plainName(200);
const blob = (maxBytes: number): z.ZodString =>
  base64url((length) => length > 0 && length <= maxBytes, `1 to ${maxBytes} bytes`);
/** The vault key, wrapped. */
const slot = blob(256);
const inboxKey = blob(2048);
const passkeyName = plainName(MAX_NAME_CHARACTERS);

const stretching = z.object({ kdf: z.literal(KDF_PROFILE), salt: fixedBytes(PASSWORD_SALT_BYTES) });
export const recoverySlot = z.object({ verifier: digest, slot });
export const passwordSlot = recoverySlot.extend(stretching.shape);

export const signUpRequest = z.object({
  id: base32Id,
  username: newUsername,
  password: passwordSlot,
  recovery: recoverySlot,
  inboxKey,
  invitation: plainName(200).optional(),
  viaOidc: z
    .boolean()
    .default(false)
    .describe("Ties the account to the identity that has just signed in at the provider."),
});

export const saltRequest = z.object({ username: triedUsername });
export const saltReply = stretching;
export const challengeReply = z.object({ challenge: digest, rpId: z.string() });

// Only these fields of a WebAuthn response travel. Its PRF output and user handle are secrets.
const credentialId = blob(1023);
const assertion = z.object({
  id: credentialId,
  clientDataJSON: blob(2048),
  authenticatorData: blob(2048),
  signature: blob(2048),
});
export const newPasskeyRequest = z.object({
  id: credentialId,
  clientDataJSON: blob(2048),
  attestationObject: blob(8192),
  transports: z.array(z.string().regex(/^[a-z-]{1,20}$/)).max(10),
  name: passkeyName,
  /** Null if the passkey has no PRF. */
  slot: slot.nullable(),
});
export const renamePasskeyRequest = z.object({ name: passkeyName });

export const passwordProof = z.object({ proof: digest });
export const passkeyProof = z.object({ assertion });
export const passwordSignIn = passwordProof.extend({ username: triedUsername });
export const confirmRequest = z.union([passwordProof, passkeyProof], {
  error: 'The body must hold a valid "proof" or "assertion".',
});
export const confirmReply = z.object({ confirmation: digest, slot: slot.nullable() });

const identity = z.object({
  id: base32Id,
  username: z.string(),
  isAdmin: z.literal(true).optional(),
});
export const signInReply = z.object({ account: identity, slot: slot.nullable() });

export const recoverRequest = z.object({
  proof: digest,
  password: passwordSlot,
  recovery: recoverySlot,
});
export const recoverySlotReply = z.object({ account: identity, slot });

export const accountChange = z.object({
  requirePasskey: z.boolean({ error: "must be true or false" }),
});
export const inboxKeyRequest = z.object({ inboxKey });

const passkey = z.object({
  id: z.string(),
  name: z.string(),
  transports: z.array(z.string()),
  unlocks: z.boolean(),
  createdAt: timestamp,
  lastUsedAt: timestamp.nullable(),
});
const device = z.object({
  id: z.string(),
  name: z.string(),
  current: z.boolean(),
  createdAt: timestamp,
  lastSeenAt: timestamp,
});
export const account = identity.extend({
  password: stretching,
  requirePasskey: z.boolean(),
  viaOidc: z.boolean(),
  inboxKey,
  passkeys: z.array(passkey),
  devices: z.array(device),
});

export type Identity = z.output<typeof identity>;
export type Account = z.output<typeof account>;
export type Passkey = z.output<typeof passkey>;
export type Stretching = z.output<typeof stretching>;
export type PasswordSlot = z.output<typeof passwordSlot>;
export type RecoverySlot = z.output<typeof recoverySlot>;
export type SignUpRequest = z.output<typeof signUpRequest>;
export type SignInReply = z.output<typeof signInReply>;
export type Challenge = z.output<typeof challengeReply>;
export type Assertion = z.output<typeof assertion>;
export type NewPasskeyRequest = z.output<typeof newPasskeyRequest>;
export type ConfirmRequest = z.output<typeof confirmRequest>;
export type ConfirmReply = z.output<typeof confirmReply>;
export type RecoverRequest = z.output<typeof recoverRequest>;
export type RecoverySlotReply = z.output<typeof recoverySlotReply>;
