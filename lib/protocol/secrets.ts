import { z } from "zod";
import { base64url, decodedLength, fixedBytes, secretId, timestamp, wholeNumber } from "./fields";
import {
  CLAIM_BYTES,
  ENVELOPE_OVERHEAD_BYTES,
  KDF_PROFILE,
  KEY_BYTES,
  MAX_ENVELOPE_BYTES,
  MAX_EXPIRY_SECONDS,
  MAX_VIEWS,
  MIN_EXPIRY_SECONDS,
  PADDING_BYTES,
} from "./limits";

const digest = fixedBytes(KEY_BYTES);
const claim = fixedBytes(CLAIM_BYTES);
const kdf = z.literal(KDF_PROFILE, { error: `must be null or "${KDF_PROFILE}"` }).nullable();
/** Null means unlimited. */
const viewsLeft = z.int().nullable();

const envelope = base64url(
  (length) => length > PADDING_BYTES && length % PADDING_BYTES === ENVELOPE_OVERHEAD_BYTES,
  `${ENVELOPE_OVERHEAD_BYTES} bytes plus a multiple of ${PADDING_BYTES}`,
).refine((text) => decodedLength(text) <= MAX_ENVELOPE_BYTES, {
  error: `is over the limit of ${MAX_ENVELOPE_BYTES} bytes`,
  params: { tooLarge: true },
});

// Strict, because a misspelt or newer restriction must not be dropped in silence.
export const createRequest = z
  .strictObject({
    id: secretId,
    linkVerifier: digest,
    openVerifier: digest,
    manageVerifier: digest,
    envelope,
    kdf: kdf.default(null),
    maxViews: wholeNumber(1, MAX_VIEWS, "views").nullable().default(1),
    expiresIn: wholeNumber(MIN_EXPIRY_SECONDS, MAX_EXPIRY_SECONDS, "seconds").optional(),
    expiresAt: timestamp.optional(),
  })
  .refine((request) => request.expiresIn === undefined || request.expiresAt === undefined, {
    error: "cannot be sent together with expiresIn",
    path: ["expiresAt"],
  });
export const createReply = z.object({ id: secretId, expiresAt: timestamp, maxViews: viewsLeft });

export const peekRequest = z.object({ linkProof: digest });
export const peekReply = z.object({ expiresAt: timestamp, viewsLeft, kdf, attemptsLeft: z.int() });

export const openRequest = z.object({
  linkProof: digest,
  openProof: digest,
  claim,
  /** This call repeats one whose reply was lost: the same wrong password counts once. */
  retry: z.boolean({ error: "must be true or false" }).default(false),
});
export const openReply = z.object({ envelope, viewsLeft });

export const finishRequest = z.object({ claim });

export const manageToken = digest;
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

export type CreateRequest = z.output<typeof createRequest>;
export type CreateReply = z.output<typeof createReply>;
export type PeekReply = z.output<typeof peekReply>;
export type OpenRequest = z.output<typeof openRequest>;
export type OpenReply = z.output<typeof openReply>;
export type Ending = z.output<typeof ending>;
export type Receipt = z.output<typeof receipt>;
export type SecretState = Receipt["state"];
