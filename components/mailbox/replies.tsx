import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { StateBadge } from "@/components/receipt/state-badge";
import { BASE_PATH } from "@/components/shared/base-path";
import { Time } from "@/components/shared/time";
import { useLoaded } from "@/components/shared/use-loaded";
import { Badge } from "@/components/ui/badge";
import { buttonVariants } from "@/components/ui/button";
import { type OwnMailbox, unsealLetter } from "@/lib/client/mailbox/owner";
import { formatLinks } from "@/lib/crypto/link";
import type { Letter, Mailbox } from "@/lib/protocol/mailboxes";

export function Replies({
  box,
  mailbox: { letters, state },
}: {
  box: OwnMailbox;
  mailbox: Mailbox;
}): ReactNode {
  const t = useTranslations("mailbox.replies");
  if (letters.length === 0) {
    return (
      <p role="status" className="text-sm text-muted-foreground">
        {state === "open" ? t("waiting") : t("none", { state })}
      </p>
    );
  }
  return (
    <div>
      <ul aria-label={t("label")} aria-live="polite" className="divide-y border-y">
        {letters.map((letter) => (
          <li
            key={letter.id}
            className="flex min-h-13 flex-wrap items-center justify-between gap-x-3 gap-y-1 py-2 text-sm"
          >
            <Time value={letter.createdAt} />
            {letter.state === "waiting" ? (
              <OpenReply box={box} letter={letter} />
            ) : (
              <StateBadge state={letter.state} />
            )}
          </li>
        ))}
      </ul>
      <p className="mt-2 text-xs text-muted-foreground">{t("unproven")}</p>
    </div>
  );
}

/** A reply is an ordinary secret, so the recipient's page opens it. */
function OpenReply({ box, letter }: { box: OwnMailbox; letter: Letter }): ReactNode {
  const t = useTranslations("mailbox.replies");
  const { value: secret, isRefused } = useLoaded(() => unsealLetter(box, letter));
  if (!secret) return isRefused && <Badge variant="destructive">{t("refused")}</Badge>;
  return (
    <a
      href={formatLinks(BASE_PATH, secret).full}
      target="_blank"
      className={buttonVariants({ size: "sm" })}
    >
      {t("open")}
    </a>
  );
}
