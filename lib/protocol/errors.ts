/** Every error that the API answers with, and its HTTP status. */
export const API_ERRORS = {
  invalid_request: { status: 400, title: "Invalid request" },
  password_required: { status: 400, title: "Password required" },
  account_required: { status: 401, title: "Account required" },
  invalid_token: { status: 401, title: "Invalid token" },
  signed_out: { status: 401, title: "Not signed in" },
  invalid_api_key: { status: 401, title: "Invalid API key" },
  wrong_credentials: { status: 403, title: "Wrong credentials" },
  confirmation_required: { status: 403, title: "Fresh proof required" },
  forbidden: { status: 403, title: "Not allowed" },
  blocked: { status: 403, title: "Not from this address" },
  not_yet: { status: 403, title: "Not readable yet" },
  work_required: { status: 403, title: "Proof of work required" },
  sign_up_closed: { status: 403, title: "Sign-up is not open" },
  suspended: { status: 403, title: "Account suspended" },
  cross_site: { status: 403, title: "Cross-site request" },
  wrong_password: { status: 403, title: "Wrong password" },
  not_found: { status: 404, title: "Not found" },
  method_not_allowed: { status: 405, title: "Method not allowed" },
  id_taken: { status: 409, title: "Id already taken" },
  username_taken: { status: 409, title: "Username already taken" },
  conflict: { status: 409, title: "Not possible in this state" },
  upload_incomplete: { status: 409, title: "Upload incomplete" },
  mailbox_closed: { status: 410, title: "Takes no more letters" },
  claim_ended: { status: 410, title: "Claim ended" },
  burned: { status: 410, title: "Already opened" },
  expired: { status: 410, title: "Expired" },
  revoked: { status: 410, title: "Revoked" },
  locked: { status: 410, title: "Destroyed after wrong passwords" },
  too_large: { status: 413, title: "Too large" },
  quota_exceeded: { status: 413, title: "Quota exceeded" },
  rate_limited: { status: 429, title: "Too many requests" },
  internal: { status: 500, title: "Internal error" },
  unavailable: { status: 503, title: "Temporarily unavailable" },
  storage_full: { status: 507, title: "Storage full" },
} as const;

export type ApiErrorCode = keyof typeof API_ERRORS;

/** How a secret can end. Each is the code of the error that a reader then gets. */
export const ENDINGS = ["burned", "expired", "revoked", "locked"] as const;

/** Failures that a client finds by itself. */
export type ClientErrorCode =
  | "network"
  | "damaged"
  | "unsupported"
  | "no_reply"
  | "cancelled"
  | "unreadable_file"
  | "untrusted_key"
  | "key_missing"
  | "key_incomplete"
  | "key_mismatch"
  | "key_too_new";

export type ErrorCode = ApiErrorCode | ClientErrorCode;

export interface ErrorFacts {
  attemptsLeft?: number;
  /** Seconds to wait before trying again. */
  retryAfter?: number;
  notBefore?: string;
  workBits?: number;
  /** A view may have been spent. Opening again with this, within two minutes, gets it for free. */
  claim?: string;
}

/** An RFC 9457 problem document. */
export interface Problem extends ErrorFacts {
  type: string;
  title: string;
  status: number;
  code: ApiErrorCode;
  detail: string;
  requestId: string;
}

/** An expected failure. Its message is fit to show, and never holds a key, proof or content. */
export class SealbinError extends Error {
  override readonly name = "SealbinError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly facts: ErrorFacts = {},
  ) {
    super(message);
  }
}

export function isApiErrorCode(code: unknown): code is ApiErrorCode {
  return typeof code === "string" && Object.hasOwn(API_ERRORS, code);
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is SealbinError {
  return error instanceof SealbinError && codes.includes(error.code);
}

/** The same call may well work later. */
export function isTransient(error: unknown): error is SealbinError {
  return hasCode(error, "network", "unavailable", "internal", "rate_limited");
}
