import { reportRequest } from "../admin";
import { MAX_ENVELOPE_REQUEST_BYTES } from "../limits";
import * as secrets from "../secrets";
import type { Operations } from "./operation";

export const secretOperations = {
  createSecret: {
    call: "POST /secrets",
    summary: "Store an encrypted secret. Answers 201, or 200 to a repeat.",
    access: "public",
    rateLimit: "create",
    creates: true,
    body: secrets.createRequest,
    maxBodyBytes: MAX_ENVELOPE_REQUEST_BYTES,
    reply: secrets.createReply,
  },
  peekSecret: {
    call: "POST /secrets/{id}/peek",
    summary: "Tell what opening would take, and spend nothing.",
    access: "public",
    body: secrets.peekRequest,
    reply: secrets.peekReply,
  },
  openSecret: {
    call: "POST /secrets/{id}/open",
    summary: "Spend a view and get the envelope, or get it again under a live claim.",
    access: "public",
    body: secrets.openRequest,
    reply: secrets.openReply,
  },
  renewClaim: {
    call: "POST /secrets/{id}/renew",
    summary: "Keep a claim alive for two more minutes.",
    access: "public",
    body: secrets.claimRequest,
  },
  finishClaim: {
    call: "POST /secrets/{id}/finish",
    summary: "End a claim, so that a last view's ciphertext is erased.",
    access: "public",
    body: secrets.claimRequest,
  },
  destroySecret: {
    call: "POST /secrets/{id}/destroy",
    summary: "As the recipient, erase a secret whose sender allows that.",
    access: "public",
    body: secrets.peekRequest,
  },
  reportSecret: {
    call: "POST /secrets/{id}/report",
    summary: "Report abuse to the operator, who gets the id and no key.",
    access: "public",
    rateLimit: "create",
    body: reportRequest,
  },
  getReceipt: {
    call: "GET /secrets/{id}",
    summary: "Tell what has happened to a secret.",
    access: "manage",
    reply: secrets.receipt,
  },
  revokeSecret: {
    call: "DELETE /secrets/{id}",
    summary: "Erase a secret and end its claims.",
    access: "manage",
  },
  changeExpiry: {
    call: "PUT /secrets/{id}/expiry",
    summary: "Move the expiry of a secret that has not ended.",
    access: "manage",
    body: secrets.expiryRequest,
    reply: secrets.expiryReply,
  },
  replaceContent: {
    call: "PUT /secrets/{id}/content",
    summary: "Replace the content of a secret that nobody has opened.",
    access: "manage",
    rateLimit: "create",
    body: secrets.replaceRequest,
    maxBodyBytes: MAX_ENVELOPE_REQUEST_BYTES,
  },
} as const satisfies Operations;
