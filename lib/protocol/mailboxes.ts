// A mailbox collects ordinary secrets whose link keys are sealed to one public key. A request and a
// handover are both one; they differ in who has the private key.
import { z } from "zod";
import { base32Id, base64url, digest, timestamp, wholeNumber } from "./fields";
import { MAX_LETTERS, MAX_NOTE_BYTES } from "./limits";
import { expiry, hasOneExpiry, receipt, sealedEntry, sealedKey, vaultEntry } from "./secrets";

const kind = z.enum(["request", "handover"]);
const note = base64url(
  (length) => length > 0 && length <= MAX_NOTE_BYTES,
  `1 to ${MAX_NOTE_BYTES} bytes`,
);

export const newMailbox = z
  .strictObject({
    id: base32Id,
    kind,
    linkVerifier: digest,
    manageVerifier: digest,
    note: note.optional().describe("A request's encrypted prompt and public key."),
    maxLetters: wholeNumber(1, MAX_LETTERS, "letters").default(1),
    ...expiry.shape,
    vault: vaultEntry.optional(),
  })
  .check(hasOneExpiry)
  .refine((box) => (box.kind === "request" ? box.note : !box.note && box.maxLetters === 1), {
    error: "must be a request with a note, or a handover with no note and one letter",
    path: ["kind"],
  });

export const lockRequest = z.object({ linkProof: digest, lock: sealedKey });

const summary = z.object({
  id: base32Id,
  kind,
  state: z.enum(["open", "full", "closed", "expired"]),
  expiresAt: timestamp,
});

const letter = z.object({
  id: base32Id,
  sealedKey,
  state: receipt.shape.state,
  createdAt: timestamp,
});

export const mailbox = summary.extend({
  note: note.optional(),
  lock: sealedKey
    .optional()
    .describe("A handover's encrypted public key, once someone has accepted it."),
  letters: z.array(letter).describe("A request shows these to its owner alone."),
});

export const mailboxList = z.object({
  mailboxes: z.array(
    summary.extend({
      entry: sealedEntry,
      waiting: z.int().describe("Letters that are yet to be opened."),
    }),
  ),
});

export type NewMailbox = z.output<typeof newMailbox>;
export type Mailbox = z.output<typeof mailbox>;
export type MailboxKind = Mailbox["kind"];
export type Letter = z.output<typeof letter>;
export type ListedMailbox = z.output<typeof mailboxList>["mailboxes"][number];
