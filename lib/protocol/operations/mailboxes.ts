import { MAX_NOTE_BYTES } from "../limits";
import * as boxes from "../mailboxes";
import { expiryReply, peekRequest } from "../secrets";
import type { Operations } from "./operation";

export const mailboxOperations = {
  createMailbox: {
    call: "POST /mailboxes",
    summary:
      "Start a request or a handover. A secret is posted to it by creating one with a letter.",
    access: "public",
    rateLimit: "create",
    body: boxes.newMailbox,
    maxBodyBytes: 2 * MAX_NOTE_BYTES,
    reply: expiryReply,
  },
  peekMailbox: {
    call: "POST /mailboxes/{id}/peek",
    summary: "Show a mailbox to someone who has its link.",
    access: "public",
    rateLimit: "watch",
    body: peekRequest,
    reply: boxes.mailbox,
  },
  lockMailbox: {
    call: "PUT /mailboxes/{id}/lock",
    summary: "Accept a handover. Only the first to do so succeeds.",
    access: "public",
    body: boxes.lockRequest,
  },
  getMailbox: {
    call: "GET /mailboxes/{id}",
    summary: "Show a mailbox and its letters to its owner.",
    access: "manage",
    rateLimit: "watch",
    reply: boxes.mailbox,
  },
  closeMailbox: {
    call: "DELETE /mailboxes/{id}",
    summary: "Take no more letters. A request keeps those it has; a handover's is revoked.",
    access: "manage",
  },
  listMailboxes: {
    call: "GET /vault/mailboxes",
    summary: "List the account's latest 200 mailboxes, with their sealed entries.",
    access: "session",
    reply: boxes.mailboxList,
  },
} as const satisfies Operations;
