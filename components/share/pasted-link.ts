import {
  findId,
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
  const id = findId(pasted);
  switch (/\/([rqh])\/[a-z2-7]{20}/i.exec(pasted.replace(/%(25)*2f/gi, "/"))?.[1]?.toLowerCase()) {
    case "r":
      return formatReceiptLink(base, parseReceiptLink(pasted));
    case "q":
      return formatMailboxLink(base, "request", await parseMailboxLink(pasted, "request"));
    case "h":
      return formatMailboxLink(base, "handover", await parseMailboxLink(pasted, "handover"));
    default:
      return parseLink(pasted).then(
        (link) => formatLinks(base, link).full,
        (error: unknown) => {
          if (id && hasCode(error, "key_missing")) return `${base}/s/${id}`;
          throw error;
        },
      );
  }
}
