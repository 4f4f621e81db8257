import { formatBytes } from "@/lib/protocol/body-size";
import { SealbinError } from "@/lib/protocol/errors";
import { DAY, WORK_HEADER } from "@/lib/protocol/limits";
import { hasZeroBits, workText } from "@/lib/protocol/work";
import { requireAccount, requireSession } from "../accounts/sessions";
import type { CallingKey } from "../api-keys/authenticate";
import { config } from "../config";
import { addToCounter } from "../database/counters";
import { encode } from "../encoding";
import { keyedHash, sha256 } from "../hash";
import { isCallerWithin } from "../http/caller";
import { callerKey } from "../http/rate-limit";
import type { ApiRequest } from "../http/request";
import { peekMailbox } from "../mailboxes/read";

/** What the policy grants one caller. */
export interface Allowances {
  maxSize: number;
  /** Bytes a day. */
  quota: number;
  workBits: number;
}

export interface Sender extends Allowances {
  accountId?: string;
  /** Names the quota's counter, without saying whose it is. Missing where there is no quota. */
  quotaKey?: Uint8Array<ArrayBuffer>;
}

/** An account on a trusted network gets the better of the two. */
export function allowancesFor(headers: Headers, hasAccount: boolean): Allowances {
  const settings = config();
  const own = hasAccount
    ? {
        maxSize: settings.SEALBIN_MAX_ACCOUNT_SIZE,
        quota: settings.SEALBIN_ACCOUNT_QUOTA ?? Infinity,
        workBits: 0,
      }
    : {
        maxSize: settings.SEALBIN_MAX_ANONYMOUS_SIZE,
        quota: settings.SEALBIN_ANONYMOUS_QUOTA ?? Infinity,
        workBits: settings.SEALBIN_PROOF_OF_WORK,
      };
  if (!isCallerWithin(headers, settings.SEALBIN_TRUSTED_NETWORKS)) return own;
  const better = (ours: number, trusted: number): number =>
    hasAccount ? Math.max(ours, trusted) : trusted;
  return {
    maxSize: better(own.maxSize, settings.SEALBIN_MAX_TRUSTED_SIZE),
    quota: better(own.quota, settings.SEALBIN_TRUSTED_QUOTA ?? Infinity),
    workBits: 0,
  };
}

interface Claimed {
  id: string;
  manageVerifier: Uint8Array;
  /** A session's cookie counts only if the request names its account. An API key always counts. */
  accountId?: string;
  /** Whoever made the mailbox was admitted, so a reply needs no account. */
  letter?: { mailboxId: string; linkProof: string };
}

/** Throws unless the policy lets this caller make a secret. */
export async function admitSender(
  request: ApiRequest,
  apiKey: CallingKey | undefined,
  claimed: Claimed,
): Promise<Sender> {
  const accountId = apiKey?.accountId ?? claimed.accountId;
  if (claimed.accountId && claimed.accountId !== accountId) {
    throw new SealbinError(
      "invalid_api_key",
      "The API key belongs to another account than the one named.",
    );
  }
  if (accountId && !apiKey) requireAccount(await requireSession(request), accountId);
  const mailbox =
    claimed.letter && (await peekMailbox(claimed.letter.mailboxId, claimed.letter.linkProof));
  if (!accountId && !mailbox && !config().SEALBIN_ANONYMOUS) {
    throw new SealbinError(
      "account_required",
      "On this server, making a secret takes an account. Sign in, or use an API key.",
    );
  }
  const sender = senderOf(request.headers, accountId);
  if (sender.workBits > 0) requireWork(request, claimed, sender.workBits);
  return sender;
}

export function senderOf(headers: Headers, accountId: string | undefined): Sender {
  const { maxSize, quota, workBits } = allowancesFor(headers, Boolean(accountId));
  const quotaKey =
    quota < Infinity ? keyedHash("quota", accountId ?? callerKey(headers)) : undefined;
  return { maxSize, quota, workBits, accountId, quotaKey };
}

/** Counts bytes against a day's quota, or with `dryRun` only asks. What is refused is not counted. */
export async function spendQuota(
  { quota, quotaKey }: Pick<Sender, "quota" | "quotaKey">,
  bytes: number,
  dryRun: boolean = false,
): Promise<void> {
  if (!quotaKey) return;
  const kib = toKib(bytes);
  const { count } = await addToCounter(quotaKey, dryRun ? 0 : kib, DAY);
  if ((count + (dryRun ? kib : 0)) * 1024 <= quota) return;
  if (!dryRun) await refundQuota({ quotaKey }, bytes);
  throw new SealbinError(
    "quota_exceeded",
    `This would pass your quota of ${formatBytes(quota)} a day. Send less, or try again tomorrow.`,
  );
}

export async function refundQuota(
  { quotaKey }: Pick<Sender, "quotaKey">,
  bytes: number,
): Promise<void> {
  if (quotaKey) await addToCounter(quotaKey, -toKib(bytes), DAY);
}

/** Which the counter's 32 bits can hold. */
function toKib(bytes: number): number {
  return Math.max(Math.round(bytes / 1024), Math.sign(bytes));
}

function requireWork(request: ApiRequest, { id, manageVerifier }: Claimed, workBits: number): void {
  const text = workText(id, encode(manageVerifier), request.headers.get(WORK_HEADER) ?? "");
  if (hasZeroBits(sha256(text), workBits)) return;
  throw new SealbinError(
    "work_required",
    `Without an account, this server asks for a proof of work in the ${WORK_HEADER} header.`,
    { workBits },
  );
}
