import { MAX_ENTRIES_AT_ONCE, MAX_ENTRY_BYTES } from "../limits";
import * as vault from "../vault";
import type { Operations } from "./operation";

export const vaultOperations = {
  listEntries: {
    call: "GET /vault/entries",
    summary: "List the vault's sealed entries with their secrets' states, newest first.",
    access: "session",
    query: vault.entriesQuery,
    reply: vault.entriesReply,
  },
  saveEntries: {
    call: "PUT /vault/entries",
    summary: "Add entries for existing secrets, or replace ones of a known revision.",
    access: "session",
    rateLimit: "create",
    body: vault.saveEntriesRequest,
    maxBodyBytes: MAX_ENTRIES_AT_ONCE * MAX_ENTRY_BYTES * 1.5,
    reply: vault.saveEntriesReply,
  },
  revokeMany: {
    call: "POST /vault/revoke",
    summary: "Revoke secrets that are in the vault. It need not be unlocked.",
    access: "session",
    body: vault.revokeManyRequest,
  },
} as const satisfies Operations;
