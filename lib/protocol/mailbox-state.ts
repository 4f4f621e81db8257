import { SealbinError } from "./errors";
import type { Mailbox } from "./mailboxes";

export function requireOpen(state: Mailbox["state"]): void {
  if (state === "open") return;
  const reason = {
    full: "has already been answered",
    closed: "has been closed",
    expired: "has expired",
  }[state];
  throw new SealbinError("mailbox_closed", `This link ${reason}. Ask for a new one.`);
}
