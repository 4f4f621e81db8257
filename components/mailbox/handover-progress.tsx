import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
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
  const t = useTranslations("mailbox.progress");
  const states = useTranslations("receipt.states");
  const [letter] = mailbox.letters;
  if (letter) {
    if (letter.state === "waiting") return <Alert>{t("delivered")}</Alert>;
    if (letter.state === "burned") return <Alert>{t("pickedUp")}</Alert>;
    return <Alert>{states(`${letter.state}.meaning`)}</Alert>;
  }
  if (mailbox.state !== "open") return <Alert>{t("ended")}</Alert>;
  if (!mailbox.lock)
    return (
      <p role="status" className="text-sm text-muted-foreground">
        {t("waiting")}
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
  const t = useTranslations("mailbox.progress");
  const [matches, setMatches] = useState(false);
  const { value, error } = useLoaded(async () => {
    const publicKey = await openLock(box, fromBase64url(lock));
    return {
      to: { box, publicKey, manageToken: await manageTokenOf(box.seed) },
      words: await safetyCode(box, publicKey),
    };
  });
  if (!value) return <ErrorAlert error={error} />;
  if (matches) return <LetterForm to={value.to} submitLabel={t("deliver")} onSent={onDelivered} />;
  return (
    <>
      <p role="status">{t.rich("verify", { em: (text) => <em>{text}</em> })}</p>
      <SafetyCode words={value.words} />
      <Button size="lg" className="w-full" onClick={() => setMatches(true)}>
        {t("wordsMatch")}
      </Button>
    </>
  );
}
