import { z } from "zod";
import { base32Id, digest, timestamp, wholeNumber } from "./fields";
import { MAX_ENTRIES_AT_ONCE } from "./limits";
import { kdf, receipt, sealedEntry } from "./secrets";

const AT_ONCE = { error: `must list at most ${MAX_ENTRIES_AT_ONCE}` };

export const entriesQuery = z.object({
  limit: z.coerce
    .number()
    .pipe(wholeNumber(1, MAX_ENTRIES_AT_ONCE, "entries"))
    .default(50),
  /** The `next` of the page before. */
  after: z
    .string()
    .regex(/^\d{1,13}\.[a-z2-7]{26}$/, { error: "must be the next of an earlier page" })
    .optional(),
  /** The `checkpoint` of an earlier reply: lists only what has changed since. */
  since: timestamp.optional(),
});

/** `openedAt` holds the latest ten views here. */
const listedEntry = receipt.extend({
  id: base32Id,
  kdf,
  entry: sealedEntry.nullable().describe("Null if an API key made the secret and sent none."),
  revision: z.int(),
});
export const entriesReply = z.object({
  entries: z.array(listedEntry),
  next: z.string().nullable(),
  checkpoint: timestamp,
});

const entryWrite = z.object({
  id: base32Id,
  manageToken: digest,
  entry: sealedEntry,
  /** The revision that this replaces, 0 for none, or null for any. An entry at another is left as it is. */
  revision: z.int().min(0).max(1_000_000_000).nullable(),
});
export const saveEntriesRequest = z.object({
  accountId: base32Id,
  entries: z.array(entryWrite).max(MAX_ENTRIES_AT_ONCE, AT_ONCE),
});
/** The secrets that this server does not have, or whose manage token is wrong. */
export const saveEntriesReply = z.object({ missing: z.array(base32Id) });

export const revokeManyRequest = z.object({
  ids: z.array(base32Id).max(MAX_ENTRIES_AT_ONCE, AT_ONCE),
});

export type EntriesQuery = z.output<typeof entriesQuery>;
export type ListedEntry = z.output<typeof listedEntry>;
export type EntriesReply = z.output<typeof entriesReply>;
export type EntryWrite = z.output<typeof entryWrite>;
export type SaveEntriesReply = z.output<typeof saveEntriesReply>;
