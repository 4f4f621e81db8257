import { LockKeyhole } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { PasswordField } from "@/components/password/password-field";
import { ErrorAlert } from "@/components/shared/error-alert";
import { Form } from "@/components/shared/form";
import { count } from "@/components/shared/format";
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
    <Panel icon={LockKeyhole} title="Someone sent you a secret" lead={describeViews(viewsLeft)}>
      {fileSupport && (
        <fileSupport.StreamingNotice
          bodySize={facts.bodySize ?? 0}
          canStream={fileSupport.canStream}
        />
      )}
      {isOwnLink(visit.link.id) && (
        <Alert variant="warning">
          You created this link. Revealing it yourself counts as a view
          {viewsLeft === 1 && ", and leaves none for your recipient"}.
        </Alert>
      )}
      {visit.exposed && (
        <Alert variant="warning">
          This link was changed on the way, so its key reached the server. Sealbin does not log it,
          but a proxy might. Tell the sender, so they can replace the secret if it matters.
        </Alert>
      )}
      {visit.interrupted && (
        <Alert>
          Your last try was interrupted. Reveal again within two minutes, and it still counts as one
          view.
        </Alert>
      )}
      <Form onSubmit={() => run(() => onReveal(password))}>
        {facts.kdf && (
          <PasswordField
            label="Password or PIN"
            aside={showsTries && `${count(attemptsLeft, "try", "tries")} left`}
            hint="The sender set one, and gives it to you separately."
            autoFocus
            value={password}
            onValueChange={setPassword}
          />
        )}
        <ErrorAlert error={error} />
        <Button type="submit" size="lg" busy={busy} className="w-full">
          Reveal secret
        </Button>
      </Form>
      <p className="text-xs text-muted-foreground">
        Expires <Time value={expiresAt} />
      </p>
    </Panel>
  );
}

function describeViews(viewsLeft: number | null): string {
  if (viewsLeft === null) return "You can open it as often as you like, until it expires.";
  if (viewsLeft === 1) return "This is the last view: once you reveal it, the link stops working.";
  return `It has ${viewsLeft} views left, and revealing it uses one.`;
}
