import { endpoint } from "@/lib/server/http/endpoint";
import { listMailboxes } from "@/lib/server/mailboxes/read";

export const GET = endpoint("listMailboxes", ({ session }) => listMailboxes(session.account.id));
