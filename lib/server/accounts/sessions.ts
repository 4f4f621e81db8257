import Bowser from "bowser";
import { decode, type JWT } from "next-auth/jwt";
import type { Identity } from "@/lib/protocol/accounts";
import { SealbinError } from "@/lib/protocol/errors";
import { DAY, MINUTE } from "@/lib/protocol/limits";
import { config } from "../config";
import { db, type Transaction } from "../database";
import type { Account } from "../database/generated/client";
import { randomToken } from "../hash";
import type { ApiRequest } from "../http/request";
import { requireSameOrigin } from "../http/site";
import { readCookie } from "./cookies";

export interface Session {
  id: string;
  account: Identity;
}

export const SESSION_SECONDS = 30 * DAY;
/** Time to choose a vault password and save the recovery code. */
const OIDC_FRESH_SECONDS = 30 * MINUTE;

/** The caller holds the account's lock. */
export async function startSession(
  tx: Transaction,
  { id: accountId, suspended }: Account,
  headers: Headers,
): Promise<string> {
  if (suspended)
    throw new SealbinError("suspended", "This account is suspended. Ask whoever runs this server.");
  const id = randomToken();
  await tx.$executeRaw`
    INSERT INTO sessions (id, account_id, device, expires_at)
    VALUES (${id}, ${accountId}, ${describeDevice(headers)},
            now() + make_interval(secs => ${SESSION_SECONDS}))`;
  return id;
}

/** The cookie only names a session. Whether that is still signed in is asked of the database. */
export async function findSession(headers: Headers): Promise<Session | undefined> {
  const id = (await readClaims(headers))?.sub;
  if (!id) return undefined;
  const [account] = await db().$queryRaw<(Omit<Identity, "isAdmin"> & { isAdmin: boolean })[]>`
    WITH seen AS (
      UPDATE sessions SET last_seen_at = now()
      WHERE id = ${id} AND last_seen_at < now() - interval '5 minutes')
    SELECT accounts.id, username, is_admin AS "isAdmin"
    FROM sessions JOIN accounts ON accounts.id = account_id
    WHERE sessions.id = ${id} AND expires_at > now()`;
  return account && { id, account: { ...account, isAdmin: account.isAdmin || undefined } };
}

/** Who the OpenID Connect provider has vouched for in this browser, in the last few minutes. */
export async function freshOidcIdentity(
  headers: Headers,
): Promise<{ subject: string } | undefined> {
  const { oidc, iat } = (await readClaims(headers)) ?? {};
  return typeof oidc === "string" && Date.now() / 1000 - Number(iat) < OIDC_FRESH_SECONDS
    ? { subject: oidc }
    : undefined;
}

function readClaims(headers: Headers): Promise<JWT | null> {
  return decode({ token: readCookie("session", headers), secret: config().SEALBIN_SECRET }).catch(
    () => null,
  );
}

/** Every cookie-authenticated call passes here, so none can be made from another site. */
export async function requireSession(request: ApiRequest): Promise<Session> {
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
