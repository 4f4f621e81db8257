import Bowser from "bowser";
import { decode } from "next-auth/jwt";
import type { Identity } from "@/lib/protocol/accounts";
import { SealbinError } from "@/lib/protocol/errors";
import { DAY } from "@/lib/protocol/limits";
import { config } from "../config";
import { db, type Transaction } from "../database";
import { randomToken } from "../hash";
import { requireSameOrigin } from "../http/site";
import { readCookie } from "./cookies";

export interface Session {
  id: string;
  account: Identity;
}

export const SESSION_SECONDS = 30 * DAY;

export async function startSession(
  tx: Transaction,
  accountId: string,
  headers: Headers,
): Promise<string> {
  const id = randomToken();
  await tx.$executeRaw`
    INSERT INTO sessions (id, account_id, device, expires_at)
    VALUES (${id}, ${accountId}, ${describeDevice(headers)},
            now() + make_interval(secs => ${SESSION_SECONDS}))`;
  return id;
}

/** The cookie only names a session. Whether that is still signed in is asked of the database. */
export async function findSession(headers: Headers): Promise<Session | undefined> {
  const token = readCookie("session", headers);
  const claims = await decode({ token, secret: config().SEALBIN_SECRET }).catch(() => null);
  const id = claims?.sub;
  if (!id) return undefined;
  const [account] = await db().$queryRaw<Identity[]>`
    WITH seen AS (
      UPDATE sessions SET last_seen_at = now()
      WHERE id = ${id} AND last_seen_at < now() - interval '5 minutes')
    SELECT accounts.id, username FROM sessions JOIN accounts ON accounts.id = account_id
    WHERE sessions.id = ${id} AND expires_at > now()`;
  return account && { id, account };
}

/** Every cookie-authenticated call passes here, so none can be made from another site. */
export async function requireSession(request: Request): Promise<Session> {
  const session = await findSession(request.headers);
  if (!session) throw signedOutError();
  requireSameOrigin(request);
  return session;
}

/** What a page sealed for one account must not be stored under another that has signed in since. */
export function requireAccount({ account }: Session, expectedId: string): void {
  if (account.id !== expectedId) throw signedOutError();
}

export function signedOutError(): SealbinError {
  return new SealbinError("signed_out", "You are signed out. Sign in and try again.");
}

export async function endSession({ account }: Session, id: string): Promise<void> {
  const { count } = await db().session.deleteMany({ where: { id, accountId: account.id } });
  if (count === 0) throw new SealbinError("not_found", "That device is not signed in.");
}

export function sweepSessions(): Promise<number> {
  return db().$executeRaw`DELETE FROM sessions WHERE expires_at <= now()`;
}

/** "Firefox on Linux". The full user agent would say more about a person than is needed. */
function describeDevice(headers: Headers): string {
  const { browser, os } = Bowser.parse(headers.get("user-agent")?.slice(0, 300) || "-");
  const name = browser.name?.slice(0, 40) || "Unknown browser";
  return os.name ? `${name} on ${os.name}` : name;
}
