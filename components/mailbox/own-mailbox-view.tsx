import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ConfirmButton } from "@/components/shared/confirm-button";
import { server } from "@/components/shared/connection";
import { CopyField } from "@/components/shared/copy-field";
import { ErrorAlert } from "@/components/shared/error-alert";
import { Time } from "@/components/shared/time";
import { useLoaded } from "@/components/shared/use-loaded";
import { useLinkBase } from "@/components/site/site-provider";
import { Alert } from "@/components/ui/alert";
import { closeMailbox, getMailbox } from "@/lib/client/mailbox/owner";
import { formatMailboxLink } from "@/lib/crypto/link";
import { LIVE_POLL_MS } from "@/lib/protocol/limits";
import type { Mailbox } from "@/lib/protocol/mailboxes";
import { HandoverProgress } from "./handover-progress";
import { forgetMailbox, type KnownMailbox } from "./kept";
import { Replies } from "./replies";

interface OwnMailboxViewProps {
  box: KnownMailbox;
  /** It was rejected or forgotten. */
  onGone: () => void;
}

export function OwnMailboxView({ box, onGone }: OwnMailboxViewProps): ReactNode {
  const t = useTranslations("mailbox.own");
  const common = useTranslations("common");
  const isRequest = box.kind === "request";
  const {
    value: mailbox,
    error,
    reload,
  } = useLoaded(() => getMailbox(server, box), isRequest ? 3000 : LIVE_POLL_MS, isOver);
  const link = formatMailboxLink(useLinkBase(), box.kind, box);
  const isOpen = mailbox?.state === "open";
  const isWaiting = mailbox?.letters.some(({ state }) => state === "waiting");

  function forget(): Promise<void> {
    forgetMailbox(box.id);
    return Promise.resolve(onGone());
  }

  return (
    <>
      <ErrorAlert error={error} />
      {isOpen && !mailbox.lock && (
        <CopyField
          primary
          label={common("link")}
          value={link}
          hint={t.rich("worksUntil", { time: () => <Time value={mailbox.expiresAt} /> })}
        />
      )}
      {mailbox &&
        (isRequest ? (
          <Replies box={box} mailbox={mailbox} />
        ) : (
          <HandoverProgress box={box} mailbox={mailbox} onDelivered={reload} />
        ))}
      {isRequest && (isOpen || isWaiting) && (
        <Alert variant={box.isLocal ? "warning" : "default"}>
          {box.isLocal ? t("keyInBrowser") : t("keyInVault")}
        </Alert>
      )}
      {isRequest && isOpen && (
        <ConfirmButton
          label={t("close.label")}
          question={t("close.question")}
          confirmLabel={t("close.confirm")}
          onConfirm={() => closeMailbox(server, box).then(reload)}
        />
      )}
      {!isRequest && (isOpen || isWaiting) && (
        <ConfirmButton
          label={t("reject.label")}
          question={t("reject.question")}
          confirmLabel={t("reject.confirm")}
          onConfirm={() => closeMailbox(server, box).then(forget)}
        />
      )}
      {box.isLocal && !isOpen && !isWaiting && mailbox && (
        <ConfirmButton
          label={t("forget.label")}
          question={t("forget.question")}
          confirmLabel={t("forget.confirm")}
          onConfirm={forget}
        />
      )}
    </>
  );
}

function isOver({ state, letters }: Mailbox): boolean {
  return state !== "open" && letters.every((letter) => letter.state !== "waiting");
}
