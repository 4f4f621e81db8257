import { z } from "zod";
import { ENDINGS } from "./errors";
import { paddedLength } from "./body-size";
import {
  base64url,
  decodedLength,
  digest,
  fixedBytes,
  plainName,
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
  MAX_LABEL_CHARACTERS,
} from "./limits";
import { allowRules } from "./rules";
import { STATES } from "./secret-state";
import { newWebhook, signingSecret } from "./webhooks";

export const claim = fixedBytes(CLAIM_BYTES).describe(
  "16 random bytes. While they live, they fetch the same view again.",
);
export const kdf = z.literal(KDF_PROFILE, { error: `must be null or "${KDF_PROFILE}"` }).nullable();
const viewsLeft = z.int().nullable().describe("Null is unlimited.");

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

export const vaultEntry = z.strictObject({ accountId: base32Id, entry: sealedEntry });
export const sealedKey = base64url((length) => length > 0 && length <= 2048, "1 to 2048 bytes");
const mailboxAddress = z.strictObject({ mailboxId: base32Id, linkProof: digest });

const label = plainName(MAX_LABEL_CHARACTERS).describe(
  "NOT encrypted. For routing and audit: receipts and webhooks carry it.",
);

export const expiry = z.object({
  expiresIn: wholeNumber(MIN_EXPIRY_SECONDS, MAX_EXPIRY_SECONDS, "seconds")
    .optional()
    .describe("Seconds from now. One day, unless this or expiresAt is sent."),
  expiresAt: timestamp.optional(),
});
export const hasOneExpiry = z.refine<Expiry>(
  ({ expiresIn, expiresAt }) => expiresIn === undefined || expiresAt === undefined,
  { error: "cannot be sent together with expiresIn", path: ["expiresAt"] },
);

/** What a policy can refuse. */
const secretOptions = z.strictObject({
  kdf: kdf.default(null).describe("How the password was stretched, or null if there is none."),
  ...expiry.shape,
  allow: allowRules.optional(),
  notBefore: timestamp.optional().describe("It cannot be opened earlier."),
  recipientMayDestroy: z.boolean().default(false),
  noTrace: z
    .boolean()
    .default(false)
    .describe("Keeps no receipt, times or owner. Once it ends, only its id is left."),
  label: label.optional(),
  webhook: newWebhook.optional().describe("Told of this secret's events."),
});

// Strict, because a misspelt or newer restriction must not be dropped in silence.
export const createRequest = z
  .strictObject({
    id: base32Id.describe("Derived from the link key."),
    linkVerifier: digest.describe("SHA-256 of the link proof."),
    openVerifier: digest.describe("SHA-256 of the open proof."),
    manageVerifier: digest.describe("SHA-256 of the manage token."),
    envelope,
    maxViews: wholeNumber(1, MAX_VIEWS, "views")
      .nullable()
      .default(1)
      .describe("Null is unlimited."),
    ...secretOptions.shape,
    accountId: base32Id
      .optional()
      .describe("Makes it under the signed-in account's policy, without tying it to the account."),
    bodySize: bodySize
      .optional()
      .describe("The files' padded length. Commits the upload that has this id and manage token."),
    letter: mailboxAddress
      .extend({
        sealedKey,
        manageToken: digest.optional().describe("The mailbox's, for a handover."),
      })
      .optional()
      .describe("Posts the secret to a mailbox, in the same transaction."),
    vault: vaultEntry
      .optional()
      .describe("Saves the link to the caller's vault, in the same transaction."),
  })
  .check(hasOneExpiry);
export const createReply = z.object({
  id: base32Id,
  expiresAt: timestamp,
  maxViews: viewsLeft,
  webhookSecret: signingSecret.optional(),
});

export const peekRequest = z.object({ linkProof: digest });
export const peekReply = z.object({
  expiresAt: timestamp,
  viewsLeft,
  kdf,
  attemptsLeft: z.int(),
  mayDestroy: z.literal(true).optional(),
  bodySize: bodySize.optional(),
});

export const openRequest = z.object({
  linkProof: digest,
  openProof: digest,
  claim,
  retry: z
    .boolean({ error: "must be true or false" })
    .default(false)
    .describe(
      "This call repeats one whose reply was lost, so the same wrong password counts once.",
    ),
});
export const openReply = z.object({ envelope, viewsLeft, bodySize: bodySize.optional() });

export const claimRequest = z.object({ claim });

export const uploadRequest = z.strictObject({
  letter: mailboxAddress.optional().describe("The mailbox that the secret will be posted to."),
  options: secretOptions
    .optional()
    .describe("Those of the secret to come, so that a refusal comes before the upload."),
  bodySize: bodySize
    .optional()
    .describe("If it is known, the limits are checked now as well as on each chunk."),
  accountId: base32Id.optional().describe("Asks for the limit of the signed-in account."),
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

export const ending = z.enum(ENDINGS);
export const receipt = z.object({
  state: z.enum(STATES),
  createdAt: timestamp,
  expiresAt: timestamp,
  viewsLeft,
  views: z.int(),
  openedAt: z.array(timestamp),
  failedAttempts: z.int(),
  revokedBy: z
    .enum(["recipient", "operator"])
    .optional()
    .describe("If it was revoked, and not by the sender."),
  hasWebhook: z.literal(true).optional().describe("The secret has a webhook of its own."),
  label: label.optional(),
});

export type Expiry = z.output<typeof expiry>;
export type ExpiryRequest = z.output<typeof expiryRequest>;
export type ReplaceRequest = z.output<typeof replaceRequest>;
export type SecretOptions = z.output<typeof secretOptions>;
export type CreateRequest = z.output<typeof createRequest>;
export type CreateReply = z.output<typeof createReply>;
export type PeekReply = z.output<typeof peekReply>;
export type OpenRequest = z.output<typeof openRequest>;
export type OpenReply = z.output<typeof openReply>;
export type Ending = z.output<typeof ending>;
export type Receipt = z.output<typeof receipt>;
export type UploadRequest = z.output<typeof uploadRequest>;
