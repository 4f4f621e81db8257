import { endpoint } from "@/lib/server/http/endpoint";
import { getMailbox } from "@/lib/server/mailboxes/read";
import { closeMailbox } from "@/lib/server/mailboxes/write";

export const GET = endpoint("getMailbox", ({ id, manageToken }) => getMailbox(id, manageToken));

export const DELETE = endpoint("closeMailbox", ({ id, manageToken }) =>
  closeMailbox(id, manageToken),
);
