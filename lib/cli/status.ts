import {
  getReceipt,
  type LinkOptions,
  peekSecret,
  revokeSecret,
  type Receipt,
  type SecretFacts,
} from "@/lib/client";
import { parseReceiptLink } from "@/lib/crypto/link";

/** A receipt link gives the receipt, and a secret's own link what opening would take. */
export function statusOf(link: string, options: LinkOptions): Promise<Receipt | SecretFacts> {
  return isReceiptLink(link) ? getReceipt(link, options) : peekSecret(link, options);
}

/** Returns the receipt as it is afterwards. A no-trace secret has none. */
export async function revokeAndTell(
  receiptLink: string,
  options: LinkOptions,
): Promise<Receipt | undefined> {
  await revokeSecret(receiptLink, options);
  return getReceipt(receiptLink, options).catch(() => undefined);
}

export function isReceiptLink(link: string): boolean {
  try {
    return Boolean(parseReceiptLink(link));
  } catch {
    return /\/r\//i.test(link);
  }
}
