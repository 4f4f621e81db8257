// The numbers and names that client and server share. It imports nothing, so any page can afford it.

export const MINUTE = 60;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export const KEY_BYTES = 32;
export const CLAIM_BYTES = 16;
export const SALT_BYTES = 32;
export const TAG_BYTES = 16;

export const PADDING_BYTES = 4096;
export const MAX_PLAIN_BYTES = 1024 * 1024;
export const ENVELOPE_OVERHEAD_BYTES = SALT_BYTES + TAG_BYTES;
export const MAX_ENVELOPE_BYTES = MAX_PLAIN_BYTES + ENVELOPE_OVERHEAD_BYTES;
/** The largest envelope in base64url, with room for the fields around it. */
export const MAX_ENVELOPE_REQUEST_BYTES = 1.5 * 1024 * 1024;
export const CHUNK_BYTES = 2 * 1024 * 1024;
export const MAX_SEALED_CHUNK_BYTES = CHUNK_BYTES + TAG_BYTES;
export const CHUNKS_AT_ONCE = 3;
/** Vercel's limit, which no request or reply reaches. */
export const MAX_REPLY_BYTES = 4_500_000;
export const MAX_FILES = 200;
/** An upload that gets no chunk for this long is abandoned. */
export const UPLOAD_IDLE_SECONDS = HOUR;

export const MAX_SUBJECT_CHARACTERS = 200;
export const MAX_VIEWS = 100;
export const MAX_PASSWORD_ATTEMPTS = 10;
/** A receipt of an unlimited secret lists this many of its latest views. */
export const MAX_LISTED_VIEWS = 1000;

export const MIN_EXPIRY_SECONDS = MINUTE;
export const DEFAULT_EXPIRY_SECONDS = DAY;
export const MAX_EXPIRY_SECONDS = 365 * DAY;
export const RECEIPT_SECONDS = 7 * DAY;

export const CLAIM_IDLE_SECONDS = 2 * MINUTE;
export const CLAIM_LIFETIME_SECONDS = DAY;

export const PASSWORD_SALT_BYTES = 16;
export const MAX_NAME_CHARACTERS = 60;
export const MAX_ENTRY_BYTES = 4096;
/** For one call to read or write; 500 of the largest stay under serverless limits. */
export const MAX_ENTRIES_AT_ONCE = 500;
export const CHALLENGE_SECONDS = 5 * MINUTE;

export const MAX_LETTERS = 100;
export const MAX_PROMPT_CHARACTERS = 2000;
/** Room for the longest prompt at its worst in JSON, and a public key. */
export const MAX_NOTE_BYTES = 16 * 1024;
/** How often each side of a handover asks, so that it feels live with no open connection. */
export const LIVE_POLL_MS = 500;

export const MAX_LABEL_CHARACTERS = 100;
export const WEBHOOK_EVENTS = [
  "secret.opened",
  "secret.burned",
  "secret.expired",
  "secret.revoked",
  "secret.locked",
  "request.replied",
] as const;

export const REPORT_REASONS = ["phishing", "malware", "illegal", "harassment", "other"] as const;
/** About a minute's work for a phone. */
export const MAX_WORK_BITS = 24;

export const WORK_HEADER = "Sealbin-Work";
export const CLAIM_HEADER = "Sealbin-Claim";
export const CONFIRMATION_HEADER = "Sealbin-Confirmation";
export const KDF_PROFILE = "argon2id-1";
export const MANAGE_HEADER = "Sealbin-Manage";
