import { LockKeyhole } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { PasswordField } from "@/components/password/password-field";
import { ErrorAlert } from "@/components/shared/error-alert";
import { Form } from "@/components/shared/form";
import { isOwnLink } from "@/components/shared/own-links";
import { Panel } from "@/components/shared/panel";
import { Time } from "@/components/shared/time";
import { useAction } from "@/components/shared/use-action";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { MAX_PASSWORD_ATTEMPTS } from "@/lib/protocol/limits";
import type { PeekReply } from "@/lib/protocol/secrets";
import type { FileSupport } from "./file-support";
import type { Visit } from "./visit";

interface SealedSecretProps {
  visit: Visit;
  facts: PeekReply;
  fileSupport?: FileSupport;
  atOnce: boolean;
  onReveal: (password: string) => Promise<void>;
}

export function SealedSecret({
  visit,
  facts,
  fileSupport,
  atOnce,
  onReveal,
}: SealedSecretProps): ReactNode {
  const t = useTranslations();
  const [password, setPassword] = useState("");
  const { busy, error, run } = useAction();
  const { viewsLeft, attemptsLeft, expiresAt } = facts;
  // Not if there is something to tell or to ask first.
  const onShown = useEffectEvent(
    () => atOnce && !facts.kdf && !facts.bodySize && run(() => onReveal("")),
  );
  useEffect(() => void onShown(), []);
  const showsTries = attemptsLeft < MAX_PASSWORD_ATTEMPTS && !error;

  return (
    <Panel
      icon={LockKeyhole}
      title={t("reveal.sealed.title")}
      lead={
        viewsLeft === null ? t("reveal.sealed.unlimited") : t("reveal.sealed.views", { viewsLeft })
      }
    >
      {fileSupport && (
        <fileSupport.StreamingNotice
          bodySize={facts.bodySize ?? 0}
          canStream={fileSupport.canStream}
        />
      )}
      {isOwnLink(visit.link.id) && (
        <Alert variant="warning">
          {t(viewsLeft === 1 ? "reveal.sealed.ownLast" : "reveal.sealed.own")}
        </Alert>
      )}
      {visit.exposed && <Alert variant="warning">{t("reveal.sealed.exposed")}</Alert>}
      {visit.interrupted && <Alert>{t("reveal.sealed.interrupted")}</Alert>}
      <Form onSubmit={() => run(() => onReveal(password))}>
        {facts.kdf && (
          <PasswordField
            label={t("common.passwordOrPin")}
            aside={showsTries && t("reveal.sealed.tries", { attemptsLeft })}
            hint={t("reveal.sealed.passwordHint")}
            autoFocus
            value={password}
            onValueChange={setPassword}
          />
        )}
        <ErrorAlert error={error} />
        <Button type="submit" size="lg" busy={busy} className="w-full">
          {t("reveal.sealed.reveal")}
        </Button>
      </Form>
      <p className="text-xs text-muted-foreground">
        {t.rich("reveal.sealed.expires", { time: () => <Time value={expiresAt} /> })}
      </p>
    </Panel>
  );
}
