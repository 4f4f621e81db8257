import { endpoint } from "@/lib/server/http/endpoint";
import { peekMailbox } from "@/lib/server/mailboxes/read";

export const POST = endpoint("peekMailbox", ({ id, body }) => peekMailbox(id, body.linkProof));
