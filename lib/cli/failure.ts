import { CommanderError } from "commander";
import { ENDINGS, type ErrorCode, SealbinError } from "@/lib/protocol/errors";
import { tell } from "./terminal";

const EXIT = {
  unexpected: { code: 1, meaning: "an unexpected failure" },
  usage: { code: 2, meaning: "bad arguments or input" },
  link: { code: 3, meaning: "the link is incomplete, or matches no secret" },
  ended: { code: 4, meaning: "the secret is burned, expired, revoked or locked" },
  password: { code: 5, meaning: "the password is missing or wrong" },
  network: { code: 6, meaning: "the server cannot be reached" },
  refused: { code: 7, meaning: "the server does not let this caller do that" },
  limit: { code: 8, meaning: "a size or rate limit" },
  damaged: { code: 9, meaning: "the stored data is damaged" },
  file: { code: 10, meaning: "a local file cannot be read or written" },
  waiting: { code: 11, meaning: "a request has no reply yet" },
} as const;
const INTERRUPTED = 130;

const KINDS: Partial<Record<keyof typeof EXIT, ErrorCode[]>> = {
  usage: ["invalid_request", "conflict"],
  link: ["not_found", "key_missing", "key_incomplete", "key_mismatch", "key_too_new"],
  ended: [...ENDINGS, "claim_ended", "mailbox_closed"],
  password: ["password_required", "wrong_password"],
  network: ["network", "unavailable"],
  refused: [
    "invalid_api_key",
    "forbidden",
    "account_required",
    "blocked",
    "not_yet",
    "untrusted_key",
  ],
  limit: ["too_large", "quota_exceeded", "rate_limited", "storage_full"],
  damaged: ["damaged"],
  waiting: ["no_reply"],
  file: ["unreadable_file"],
};

export const EXIT_CODES_HELP = `Exit codes:\n${Object.values(EXIT)
  .map(({ code, meaning }) => `  ${String(code).padEnd(3)} ${meaning}`)
  .join("\n")}`;

export function usageError(message: string): SealbinError {
  return new SealbinError("invalid_request", message);
}

/** Says what went wrong, and returns the exit code. */
export function reportFailure(error: unknown): number {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.usage.code;
  if ((error as Error).name === "AbortError") return INTERRUPTED;
  tell(`sealbin: ${(error as Error).message}`);
  // By name, since the server's bundle has a copy of the class.
  if (!isOurs(error)) return "syscall" in (error as Error) ? EXIT.file.code : EXIT.unexpected.code;
  if (error.cause instanceof Error) tell(`Cause: ${rootCause(error.cause)}`);
  if (error.facts.claim) tell(claimHint(error.facts.claim));
  const [kind = "unexpected"] =
    Object.entries(KINDS).find(([, codes]) => codes.includes(error.code)) ?? [];
  return EXIT[kind as keyof typeof EXIT].code;
}

export function claimHint(claim: string): string {
  return `A view may have been used. To get it again within two minutes, repeat \`sealbin collect\` for a reply, or else run \`sealbin get\` with --claim=${claim}`;
}

function rootCause({ cause, message, code }: NodeJS.ErrnoException): string | undefined {
  return cause instanceof Error ? rootCause(cause) : message || code;
}

function isOurs(error: unknown): error is SealbinError {
  return (error as Error).name === "SealbinError";
}
