// Limits guessing without giving a stranger a way to lock the owner out. Tries are counted by name,
// whether or not it exists.
import { stringifySetCookie } from "cookie";
import { DAY } from "@/lib/protocol/limits";
import type { Account } from "../database/generated/client";
import { encode } from "../encoding";
import { isSameSecret, keyedHash, randomToken } from "../hash";
import { callerKey, enforceRateLimit, isOverLimit, resetRateLimit } from "../http/rate-limit";
import { cookieFor, readCookie } from "./cookies";

/** The salt changes with the password, and so ends the marks that the old one earned. */
type Marked = Pick<Account, "id" | "passwordSalt">;
const NOBODY: Marked = { id: "", passwordSalt: new Uint8Array() };

/** Counts one try, or throws `rate_limited`. Returns what takes the count back after a success. */
export async function countPasswordTry(
  headers: Headers,
  name: string,
  account: Marked | null,
): Promise<() => Promise<void>> {
  // A browser that has signed in before has an allowance of its own, which nobody else can use up.
  const device = knownDevice(headers, account ?? NOBODY);
  const caller = `${name} ${device ?? callerKey(headers)}`;
  await enforceRateLimit("passwordTries", caller);
  // Guessing from many addresses shrinks each one's allowance, but never to nothing.
  if (!device && (await isOverLimit("passwordTriesOnAccount", name))) {
    await enforceRateLimit("passwordTriesUnderAttack", caller);
  }
  return async () => {
    await resetRateLimit("passwordTries", caller);
    await resetRateLimit("passwordTriesUnderAttack", caller);
  };
}

/** A Set-Cookie value that marks this browser as one where the account has signed in. */
export function deviceCookie(headers: Headers, account: Marked): string {
  const { name, options } = cookieFor("device", headers);
  const device = randomToken();
  const value = `${device}.${encode(deviceMark(account, device))}`;
  return stringifySetCookie({ name, value, ...options, maxAge: 365 * DAY });
}

function knownDevice(headers: Headers, account: Marked): string | undefined {
  const [device = "", mark = ""] = readCookie("device", headers)?.split(".") ?? [];
  return isSameSecret(mark, encode(deviceMark(account, device))) ? device : undefined;
}

function deviceMark(account: Marked, device: string): Buffer {
  return keyedHash("device", `${account.id} ${encode(account.passwordSalt)} ${device}`);
}
