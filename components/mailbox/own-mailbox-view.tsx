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
          label="Link"
          value={link}
          hint={
            <>
              It works until <Time value={mailbox.expiresAt} />.
            </>
          }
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
          {box.isLocal
            ? "The private key stays in this browser, and nowhere else. Come back to “Ask for a secret” here for replies; clearing this site's data loses them."
            : "The private key is in your vault, so replies show on your dashboard on any device."}
        </Alert>
      )}
      {isRequest && isOpen && (
        <ConfirmButton
          label="Close request"
          question="Take no more replies? Those that have come stay."
          onConfirm={() => closeMailbox(server, box).then(reload)}
        />
      )}
      {!isRequest && (isOpen || isWaiting) && (
        <ConfirmButton
          label="Reject"
          question="End this link, so that nobody gets anything through it? You can then start again with a new one."
          onConfirm={() => closeMailbox(server, box).then(forget)}
        />
      )}
      {box.isLocal && !isOpen && !isWaiting && mailbox && (
        <ConfirmButton
          label="Forget"
          question="Remove it and its key from this browser?"
          onConfirm={forget}
        />
      )}
    </>
  );
}

function isOver({ state, letters }: Mailbox): boolean {
  return state !== "open" && letters.every((letter) => letter.state !== "waiting");
}
