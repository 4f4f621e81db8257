// The public face of the SDK, `sealbin/client`. What it exports is promised to later versions.
import { formatLinks, formatReceiptLink, parseLink, parseReceiptLink } from "@/lib/crypto/link";
import { apiKeyWriter, parseApiKey } from "./api-key";
import { connectToLink, connectToServer, type ServerOptions } from "./connect";
import * as create from "./create";
import * as manage from "./manage";
import * as open from "./open";
import { type LinkOptions, openLink, type OpenLinkOptions } from "./open-link";
import * as recipient from "./recipient";

export type { Format } from "@/lib/crypto/envelope";
export { type ErrorCode, type ErrorFacts, SealbinError } from "@/lib/protocol/errors";
export type { ReadOptions, ReceivedFile } from "./files/download";
export type { FileSource } from "./files/source";
export type { Progress } from "./files/upload";
export type { OpenedSecret } from "./open";
export type { LinkOptions, OpenLinkOptions, ServerOptions };
export type { SecretInput } from "./create";
export type { RequestInput } from "./mailbox/owner";
export {
  closeRequest,
  collectReplies,
  createRequest,
  type OwnRequest,
  peekRequest,
  sendReply,
} from "./requests";

export interface SharedSecret {
  id: string;
  link: string;
  shortLink: string;
  /** Two halves, to be sent by different routes. */
  split: { link: string; key: string };
  /** For the sender: it watches and revokes, and cannot read. */
  receiptLink: string;
  expiresAt: string;
  /** Null is unlimited. */
  maxViews: number | null;
  /** If a webhook was asked for. */
  webhookSecret?: string;
}

export interface SecretFacts {
  expiresAt: string;
  /** Null is unlimited. */
  viewsLeft: number | null;
  needsPassword: boolean;
  attemptsLeft: number;
  /** The padded size of its files, if it has any. */
  bodySize?: number;
  /** The recipient may erase it. */
  mayDestroy?: boolean;
}

export interface Receipt {
  state: "waiting" | "opened" | "burned" | "expired" | "revoked" | "locked";
  createdAt: string;
  expiresAt: string;
  viewsLeft: number | null;
  views: number;
  openedAt: string[];
  failedAttempts: number;
  label?: string;
  /** If it was revoked, and not by the sender. */
  revokedBy?: "recipient" | "operator";
}

/** Encrypts here and stores the ciphertext. With an API key, the link also goes to its owner's vault. */
export async function createSecret(
  secret: create.SecretInput,
  options: ServerOptions & { baseUrl: string },
): Promise<SharedSecret> {
  create.requireContent(secret);
  const connection = connectToServer(options);
  const vault =
    options.apiKey && !secret.noTrace
      ? await apiKeyWriter(connection, parseApiKey(options.apiKey).pin)
      : undefined;
  const created = await create.createSecret(connection, { ...secret, vault });
  const { full, short, split } = formatLinks(connection.baseUrl, created);
  const { id, expiresAt, maxViews, webhookSecret } = created;
  return {
    id,
    link: full,
    shortLink: short,
    split,
    receiptLink: formatReceiptLink(connection.baseUrl, created),
    expiresAt,
    maxViews,
    webhookSecret,
  };
}

/** Spends nothing. */
export async function peekSecret(link: string, options: LinkOptions = {}): Promise<SecretFacts> {
  const secret = await parseLink(link, options.key);
  const { kdf, ...facts } = await open.peekSecret(connectToLink(link, options), secret);
  return { ...facts, needsPassword: kdf !== null };
}

/** Spends one view. If there are files, read them and then call `finish`. */
export async function openSecret(
  link: string,
  options: OpenLinkOptions = {},
): Promise<open.OpenedSecret> {
  const opened = await openLink(link, options);
  // If this is lost, the claim runs out by itself.
  if (opened.files.length === 0) await opened.finish().catch(() => undefined);
  return opened;
}

/** As the recipient, if the sender allows it. */
export async function destroySecret(link: string, options: LinkOptions = {}): Promise<void> {
  const secret = await parseLink(link, options.key);
  await recipient.destroySecret(connectToLink(link, options), secret);
}

export async function getReceipt(
  receiptLink: string,
  options: ServerOptions = {},
): Promise<Receipt> {
  const receipt = parseReceiptLink(receiptLink);
  return await manage.getReceipt(connectToLink(receiptLink, options), receipt);
}

export async function revokeSecret(
  receiptLink: string,
  options: ServerOptions = {},
): Promise<void> {
  const receipt = parseReceiptLink(receiptLink);
  await manage.revokeSecret(connectToLink(receiptLink, options), receipt);
}
