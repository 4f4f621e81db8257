import {
  findId,
  findKind,
  formatLinks,
  formatMailboxLink,
  formatReceiptLink,
  parseLink,
  parseMailboxLink,
  parseReceiptLink,
} from "@/lib/crypto/link";
import { hasCode } from "@/lib/protocol/errors";

/**
 * Any kind of link, written afresh under `base`, so that a key that has slipped into the path is not
 * sent. Throws a `key_*` error. A split link passes, since its page asks for the key.
 */
export async function repairLink(pasted: string, base: string): Promise<string> {
  const kind = findKind(pasted);
  if (kind === "receipt") return formatReceiptLink(base, parseReceiptLink(pasted));
  if (kind !== "secret") return formatMailboxLink(base, kind, await parseMailboxLink(pasted, kind));
  try {
    return formatLinks(base, await parseLink(pasted)).full;
  } catch (error) {
    const id = findId(pasted);
    if (id && hasCode(error, "key_missing")) return `${base}/s/${id}`;
    throw error;
  }
}
