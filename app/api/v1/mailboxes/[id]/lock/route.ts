import { endpoint } from "@/lib/server/http/endpoint";
import { lockMailbox } from "@/lib/server/mailboxes/write";

export const PUT = endpoint("lockMailbox", ({ id, body }) =>
  lockMailbox(id, body.linkProof, body.lock),
);
