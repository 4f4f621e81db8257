// Requests, as the public SDK offers them.
import { fromBase32, toBase32 } from "@/lib/crypto/bytes";
import {
  formatLinks,
  formatMailboxLink,
  formatReceiptLink,
  parseMailboxLink,
} from "@/lib/crypto/link";
import { hasCode, SealbinError } from "@/lib/protocol/errors";
import { requireOpen } from "@/lib/protocol/mailbox-state";
import { apiKeyWriter, parseApiKey } from "./api-key";
import { connectToLink, connectToServer, type ServerOptions } from "./connect";
import { requireContent, type SecretInput } from "./create";
import { postLetter, readRequest } from "./mailbox/link-holder";
import * as owner from "./mailbox/owner";
import { wait } from "./transport";

/** Keep both: they are the only way to the replies. */
export interface OwnRequest {
  /** For whoever is to reply. */
  link: string;
  /** Private. It is never sent anywhere. */
  key: string;
}

const POLL_MS = 1000;

/** With an API key, the request also appears on its owner's dashboard. */
export async function createRequest(
  request: owner.RequestInput,
  options: ServerOptions & { baseUrl: string },
): Promise<OwnRequest & { id: string; expiresAt: string }> {
  const connection = connectToServer(options);
  const vault = options.apiKey
    ? await apiKeyWriter(connection, parseApiKey(options.apiKey).pin)
    : undefined;
  const box = await owner.createRequest(connection, request, vault);
  return {
    id: box.id,
    link: formatMailboxLink(connection.baseUrl, "request", box),
    key: toBase32(box.seed),
    expiresAt: box.expiresAt,
  };
}

export async function peekRequest(
  link: string,
  options: ServerOptions = {},
): Promise<{ prompt: string; expiresAt: string }> {
  const box = await parseMailboxLink(link, "request");
  const { prompt, expiresAt } = await readRequest(connectToLink(link, options), box);
  return { prompt, expiresAt };
}

/** Only the requester can read it. The receipt link tells when they have, and can revoke it. */
export async function sendReply(
  link: string,
  reply: Pick<SecretInput, "text" | "subject" | "files" | "onProgress">,
  options: ServerOptions = {},
): Promise<{ receiptLink: string; expiresAt: string }> {
  requireContent(reply);
  const box = await parseMailboxLink(link, "request");
  const connection = connectToLink(link, options);
  const { publicKey } = await readRequest(connection, box);
  const sent = await postLetter(connection, { box, publicKey }, reply);
  return { receiptLink: formatReceiptLink(connection.baseUrl, sent), expiresAt: sent.expiresAt };
}

/**
 * The links of the replies that have not been opened, oldest first, for `openSecret`. With `wait`, it
 * returns once there is one. Throws `mailbox_closed` if there is none and none can come.
 */
export async function collectReplies(
  request: OwnRequest,
  options: ServerOptions & { wait?: boolean } = {},
): Promise<string[]> {
  const box = await ownMailbox(request);
  const connection = connectToLink(request.link, options);
  for (;;) {
    const mailbox = await owner.getMailbox(connection, box);
    const waiting = mailbox.letters.filter(({ state }) => state === "waiting");
    const unsealed = await Promise.allSettled(
      waiting.map((letter) => owner.unsealLetter(box, letter)),
    );
    // Anyone with the link can post rubbish, which must not hide the real replies.
    const links = unsealed.flatMap((result) =>
      result.status === "fulfilled" ? formatLinks(connection.baseUrl, result.value).full : [],
    );
    if (links.length > 0) return links;
    const refused = unsealed.find((result) => result.status === "rejected");
    if (mailbox.state !== "open" && hasCode(refused?.reason, "untrusted_key")) throw refused.reason;
    requireOpen(mailbox.state);
    if (!options.wait) return [];
    await wait(POLL_MS, options.signal);
  }
}

/** Replies that have come can still be collected. */
export async function closeRequest(
  request: OwnRequest,
  options: ServerOptions = {},
): Promise<void> {
  const box = await ownMailbox(request);
  await owner.closeMailbox(connectToLink(request.link, options), box);
}

async function ownMailbox({ link, key }: OwnRequest): Promise<owner.OwnMailbox> {
  if (!/^[a-z2-7]{51}[aq]$/.test(key))
    throw new SealbinError("key_incomplete", "That is not a request's whole key.");
  return { ...(await parseMailboxLink(link, "request")), seed: fromBase32(key) };
}
