// Requests and handovers made without an account. Their keys exist here and nowhere else.
import { shelf } from "@/components/shared/storage";
import type { OwnMailbox } from "@/lib/client/mailbox/owner";
import { fromBase64url, toBase64url } from "@/lib/crypto/bytes";
import type { MailboxKind } from "@/lib/protocol/mailboxes";

export interface KnownMailbox extends OwnMailbox {
  kind: MailboxKind;
  subject: string;
  /** Its keys are in this browser, and not in a vault. */
  isLocal: boolean;
}

const kept = shelf<{ kind: MailboxKind; subject: string; linkKey: string; seed: string }>(
  "localStorage",
  "mailbox",
);

/** False if the browser would not store it. */
export function keepMailbox({ id, kind, subject, linkKey, seed }: KnownMailbox): boolean {
  return kept.set(id, { kind, subject, linkKey: toBase64url(linkKey), seed: toBase64url(seed) });
}

export function forgetMailbox(id: string): void {
  kept.remove(id);
}

export function keptMailboxes(): KnownMailbox[] {
  return kept.entries().map(([id, box]) => ({
    ...box,
    id,
    linkKey: fromBase64url(box.linkKey),
    seed: fromBase64url(box.seed),
    isLocal: true,
  }));
}
