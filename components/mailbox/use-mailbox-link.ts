import { useEffect, useState } from "react";
import { BASE_PATH } from "@/components/shared/base-path";
import { describeError } from "@/components/shared/errors";
import {
  exposesKey,
  formatMailboxLink,
  parseMailboxLink,
  type SecretLink,
} from "@/lib/crypto/link";
import type { MailboxKind } from "@/lib/protocol/mailboxes";

export interface MailboxLink {
  box?: SecretLink;
  exposed?: boolean;
  error?: string;
}

/** The link in the address bar, repaired. It stays there: alone, it reads no secret. */
export function useMailboxLink(kind: MailboxKind): MailboxLink {
  const [link, setLink] = useState<MailboxLink>({});
  useEffect(() => {
    const address = location.href.slice(location.origin.length);
    parseMailboxLink(address, kind).then(
      (box) => {
        history.replaceState(null, "", formatMailboxLink(BASE_PATH, kind, box));
        setLink({ box, exposed: exposesKey(address) });
      },
      (error) => {
        setLink({ error: `${describeError(error)} Copy the whole link again.` });
        addEventListener("hashchange", () => location.reload(), { once: true });
      },
    );
  }, [kind]);
  return link;
}
