import { uploadRequest } from "../secrets";
import type { Operations } from "./operation";

export const fileOperations = {
  startUpload: {
    call: "PUT /secrets/{id}/upload",
    summary: "Begin the body of a secret that is yet to be created.",
    access: "manage",
    rateLimit: "create",
    body: uploadRequest,
  },
  cancelUpload: {
    call: "DELETE /secrets/{id}/upload",
    summary: "Erase an upload that has not been committed.",
    access: "manage",
  },
  putChunk: {
    call: "PUT /secrets/{id}/chunks/{index}",
    summary: "Store one chunk of an upload. The first bytes stored for an index stay.",
    access: "manage",
    rateLimit: "chunk",
    bytes: "request",
  },
  getChunk: {
    call: "GET /secrets/{id}/chunks/{index}",
    summary: "Fetch one chunk under a live claim, and renew the claim.",
    access: "claim",
    rateLimit: "chunk",
    bytes: "reply",
  },
} as const satisfies Operations;
