import { z } from "zod";
import { paddedLength } from "./body-size";
import {
  base64url,
  decodedLength,
  digest,
  fixedBytes,
  base32Id,
  timestamp,
  wholeNumber,
} from "./fields";
import {
  CLAIM_BYTES,
  ENVELOPE_OVERHEAD_BYTES,
  KDF_PROFILE,
  MAX_ENTRY_BYTES,
  MAX_ENVELOPE_BYTES,
  MAX_EXPIRY_SECONDS,
  MAX_VIEWS,
  MIN_EXPIRY_SECONDS,
  PADDING_BYTES,
} from "./limits";

export const claim = fixedBytes(CLAIM_BYTES);
export const kdf = z.literal(KDF_PROFILE, { error: `must be null or "${KDF_PROFILE}"` }).nullable();
/** Null means unlimited. */
const viewsLeft = z.int().nullable();

const envelope = base64url(
  (length) => length > PADDING_BYTES && length % PADDING_BYTES === ENVELOPE_OVERHEAD_BYTES,
  `${ENVELOPE_OVERHEAD_BYTES} bytes plus a multiple of ${PADDING_BYTES}`,
).refine((text) => decodedLength(text) <= MAX_ENVELOPE_BYTES, {
  error: `is over the limit of ${MAX_ENVELOPE_BYTES} bytes`,
  params: { tooLarge: true },
});

/** The files' padded length, without the chunks' tags. */
const bodySize = z
  .int({ error: "must be a whole number" })
  .refine((size) => size === paddedLength(size), {
    error: "must be a Padmé length of at least 4096",
  });

export const sealedEntry = base64url(
  (length) => length > 0 && length <= MAX_ENTRY_BYTES,
  `1 to ${MAX_ENTRY_BYTES} bytes`,
);

const expiry = z.object({
  expiresIn: wholeNumber(MIN_EXPIRY_SECONDS, MAX_EXPIRY_SECONDS, "seconds").optional(),
  expiresAt: timestamp.optional(),
});
const hasOneExpiry = z.refine<Expiry>(
  ({ expiresIn, expiresAt }) => expiresIn === undefined || expiresAt === undefined,
  { error: "cannot be sent together with expiresIn", path: ["expiresAt"] },
);

// Strict, because a misspelt or newer restriction must not be dropped in silence.
export const createRequest = z
  .strictObject({
    id: base32Id,
    linkVerifier: digest,
    openVerifier: digest,
    manageVerifier: digest,
    envelope,
    kdf: kdf.default(null),
    maxViews: wholeNumber(1, MAX_VIEWS, "views").nullable().default(1),
    ...expiry.shape,
    /** Commits the upload that has this id and manage token. */
    bodySize: bodySize.optional(),
    /** Ties the secret to the caller's account, and saves its entry in the same transaction. */
    vault: z.strictObject({ accountId: base32Id, entry: sealedEntry }).optional(),
  })
  .check(hasOneExpiry);
export const createReply = z.object({ id: base32Id, expiresAt: timestamp, maxViews: viewsLeft });

export const peekRequest = z.object({ linkProof: digest });
export const peekReply = z.object({
  expiresAt: timestamp,
  viewsLeft,
  kdf,
  attemptsLeft: z.int(),
  bodySize: bodySize.optional(),
});

export const openRequest = z.object({
  linkProof: digest,
  openProof: digest,
  claim,
  /** This call repeats one whose reply was lost: the same wrong password counts once. */
  retry: z.boolean({ error: "must be true or false" }).default(false),
});
export const openReply = z.object({ envelope, viewsLeft, bodySize: bodySize.optional() });

export const claimRequest = z.object({ claim });

export const uploadRequest = z.strictObject({
  /** If it is known, the limits are checked now as well as on each chunk. */
  bodySize: bodySize.optional(),
  /** Asks for the limit of the signed-in account. */
  accountId: base32Id.optional(),
});

// Both changes need the link as well, so that a receipt link alone can only watch and revoke.
export const expiryRequest = z
  .strictObject({ linkProof: digest, ...expiry.shape })
  .check(hasOneExpiry)
  .refine(({ expiresIn, expiresAt }) => expiresIn ?? expiresAt, {
    error: "is required, unless expiresAt is sent",
    path: ["expiresIn"],
  });
export const expiryReply = z.object({ expiresAt: timestamp });
export const replaceRequest = z.strictObject({
  linkProof: digest,
  openVerifier: digest,
  envelope,
  kdf,
});

export const ending = z.enum(["burned", "expired", "revoked", "locked"]);
export const receipt = z.object({
  state: z.enum(["waiting", "opened", ...ending.options]),
  createdAt: timestamp,
  expiresAt: timestamp,
  viewsLeft,
  views: z.int(),
  openedAt: z.array(timestamp),
  failedAttempts: z.int(),
});

export type UploadRequest = z.output<typeof uploadRequest>;
export type Expiry = z.output<typeof expiry>;
export type ExpiryRequest = z.output<typeof expiryRequest>;
export type ReplaceRequest = z.output<typeof replaceRequest>;
export type CreateRequest = z.output<typeof createRequest>;
export type CreateReply = z.output<typeof createReply>;
export type PeekReply = z.output<typeof peekReply>;
export type OpenRequest = z.output<typeof openRequest>;
export type OpenReply = z.output<typeof openReply>;
export type Ending = z.output<typeof ending>;
export type Receipt = z.output<typeof receipt>;
export type SecretState = Receipt["state"];
