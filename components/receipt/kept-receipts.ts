// The opt-in list of receipts in this browser. It holds no link key, so it can read no secret.
import { shelf } from "@/components/shared/storage";
import { fromBase64url, toBase64url } from "@/lib/crypto/bytes";
import type { ReceiptLink } from "@/lib/crypto/link";

interface Details {
  subject: string;
  keptAt: number;
  /** Its sender was signed in, and chose to keep it out of the account. */
  isUnlinked: boolean;
}

export type KeptReceipt = ReceiptLink & Details;

const receipts = shelf<Details & { manageToken: string }>("localStorage", "receipt");
const preferences = shelf<boolean>("localStorage", "preference");

export function keepsReceipts(): boolean {
  return preferences.get("keepReceipts") ?? false;
}

/** False if the browser would not store the choice. */
export function setKeepsReceipts(keep: boolean): boolean {
  return preferences.set("keepReceipts", keep);
}

export function keepReceipt(
  { id, manageToken }: ReceiptLink,
  subject: string,
  isUnlinked: boolean,
): void {
  receipts.set(id, {
    manageToken: toBase64url(manageToken),
    subject,
    isUnlinked,
    keptAt: Date.now(),
  });
}

export function forgetReceipt(id: string): void {
  receipts.remove(id);
}

/** Newest first. */
export function keptReceipts(): KeptReceipt[] {
  return receipts
    .entries()
    .map(([id, stored]) => ({ ...stored, id, manageToken: fromBase64url(stored.manageToken) }))
    .sort((a, b) => b.keptAt - a.keptAt);
}
