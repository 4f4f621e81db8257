import { useTranslations } from "next-intl";
import { useEffect, useState } from "react";
import { BASE_PATH } from "@/components/shared/base-path";
import { useDescribeError } from "@/components/shared/errors";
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
  const t = useTranslations("mailbox.notices");
  const describeError = useDescribeError();
  const [link, setLink] = useState<MailboxLink>({});
  const [failure, setFailure] = useState<unknown>();
  useEffect(() => {
    const address = location.href.slice(location.origin.length);
    parseMailboxLink(address, kind).then(
      (box) => {
        history.replaceState(null, "", formatMailboxLink(BASE_PATH, kind, box));
        setLink({ box, exposed: exposesKey(address) });
      },
      (error) => {
        setFailure(error);
        addEventListener("hashchange", () => location.reload(), { once: true });
      },
    );
  }, [kind]);
  return failure ? { error: t("copyAgain", { problem: describeError(failure) }) } : link;
}
