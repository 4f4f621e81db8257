import { type ReactNode, useState } from "react";
import { STATES } from "@/components/receipt/state-badge";
import { ErrorAlert } from "@/components/shared/error-alert";
import { useLoaded } from "@/components/shared/use-loaded";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import type { OwnMailbox } from "@/lib/client/mailbox/owner";
import { fromBase64url } from "@/lib/crypto/bytes";
import { manageTokenOf, openLock, safetyCode } from "@/lib/crypto/mailbox";
import type { Mailbox } from "@/lib/protocol/mailboxes";
import { LetterForm } from "./letter-form";
import { SafetyCode } from "./notices";

interface HandoverProgressProps {
  box: OwnMailbox;
  mailbox: Mailbox;
  onDelivered: () => Promise<void>;
}

export function HandoverProgress({ box, mailbox, onDelivered }: HandoverProgressProps): ReactNode {
  const [letter] = mailbox.letters;
  if (letter) {
    const news = {
      waiting: "Delivered, and waiting to be picked up.",
      burned: "Picked up. It cannot be opened again.",
    };
    return <Alert>{news[letter.state as keyof typeof news] ?? STATES[letter.state].meaning}</Alert>;
  }
  if (mailbox.state !== "open") return <Alert>This handover has ended.</Alert>;
  if (!mailbox.lock)
    return (
      <p role="status" className="text-sm text-muted-foreground">
        Waiting for someone to accept it…
      </p>
    );
  // If the server shows another lock later, the check starts again with that one's code.
  return <Verify key={mailbox.lock} box={box} lock={mailbox.lock} onDelivered={onDelivered} />;
}

function Verify({
  box,
  lock,
  onDelivered,
}: Omit<HandoverProgressProps, "mailbox"> & { lock: string }): ReactNode {
  const [matches, setMatches] = useState(false);
  const { value, error } = useLoaded(async () => {
    const publicKey = await openLock(box, fromBase64url(lock));
    return {
      to: { box, publicKey, manageToken: await manageTokenOf(box.seed) },
      words: await safetyCode(box, publicKey),
    };
  });
  if (!value) return <ErrorAlert error={error} />;
  if (matches) return <LetterForm to={value.to} submitLabel="Deliver" onSent={onDelivered} />;
  return (
    <>
      <p role="status">
        Someone has accepted the link. Call the person you mean, and have <em>them</em> read you all
        ten words. If any differs, reject it.
      </p>
      <SafetyCode words={value.words} />
      <Button size="lg" className="w-full" onClick={() => setMatches(true)}>
        The words match
      </Button>
    </>
  );
}
