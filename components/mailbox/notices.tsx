import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Panel } from "@/components/shared/panel";
import { Alert } from "@/components/ui/alert";

export function Unusable({ reason }: { reason: string }): ReactNode {
  return <Panel icon={CircleAlert} tone="warning" title="This link cannot be used" lead={reason} />;
}

export function ExposedNotice(): ReactNode {
  return (
    <Alert variant="warning">
      This link was changed on the way, so all of it reached the server. That does not let the
      server read the secret.
    </Alert>
  );
}

export function SafetyCode({ words }: { words: string[] }): ReactNode {
  return (
    <ol
      aria-label="Safety code"
      translate="no"
      dir="ltr"
      className="grid grid-cols-2 gap-x-4 gap-y-1.5 rounded-lg border bg-muted p-4 text-start font-mono"
    >
      {words.map((word, index) => (
        <li key={index}>
          <span
            aria-hidden
            className="me-2 inline-block w-5 text-end text-xs text-muted-foreground"
          >
            {index + 1}
          </span>
          {word}
        </li>
      ))}
    </ol>
  );
}
