import type { ReactNode } from "react";
import { ErrorAlert } from "@/components/shared/error-alert";
import { count } from "@/components/shared/format";
import { PageHeader } from "@/components/shared/page-header";
import { useLeaveWarning } from "@/components/shared/use-leave-warning";
import { Alert } from "@/components/ui/alert";
import { Card } from "@/components/ui/card";
import type { OpenedSecret } from "@/lib/client/open";
import type { FileSupport } from "./file-support";
import { RevealedText } from "./revealed-text";

interface RevealedSecretProps {
  secret: OpenedSecret;
  fileSupport: FileSupport | undefined;
  onAllSaved: () => void;
}

export function RevealedSecret({
  secret,
  fileSupport,
  onAllSaved,
}: RevealedSecretProps): ReactNode {
  const { text = "", subject, viewsLeft, filesError } = secret;
  const hasFiles = secret.files.length > 0;
  useLeaveWarning(viewsLeft === 0 && text !== "");

  return (
    // A browser's page translation would send the text to another company.
    <div translate="no">
      <PageHeader title="Here is your secret" />
      <Card className="space-y-4">
        {subject && (
          <h2 dir="auto" className="max-h-24 overflow-y-auto font-medium wrap-anywhere">
            {subject}
          </h2>
        )}
        {(text || !(hasFiles || filesError)) && <RevealedText text={text} />}
        {hasFiles && fileSupport && (
          <fileSupport.ReceivedFiles secret={secret} onAllSaved={onAllSaved} />
        )}
        <ErrorAlert error={filesError?.message} />
        {viewsLeft === 0 ? (
          <Alert variant="warning">
            That was the last view. Save what you need now: once you leave this page, it is gone.
          </Alert>
        ) : (
          <Alert>
            The original link can be opened {viewsLeft ? count(viewsLeft, "more time") : "again"}{" "}
            before it expires.
          </Alert>
        )}
      </Card>
    </div>
  );
}
