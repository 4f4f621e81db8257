import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { TextReader } from "@/components/reader/text-reader";
import { ErrorAlert } from "@/components/shared/error-alert";
import { useDescribeError } from "@/components/shared/errors";
import { PageHeader } from "@/components/shared/page-header";
import { useLeaveWarning } from "@/components/shared/use-leave-warning";
import { Alert } from "@/components/ui/alert";
import { Card } from "@/components/ui/card";
import type { OpenedSecret } from "@/lib/client/open";
import type { FileSupport } from "./file-support";
import { ShareAgain } from "./share-again";
import { ViewOnly } from "./view-only";

interface RevealedSecretProps {
  secret: OpenedSecret;
  fileSupport: FileSupport | undefined;
  onAllTaken: () => void;
}

export function RevealedSecret({
  secret,
  fileSupport,
  onAllTaken,
}: RevealedSecretProps): ReactNode {
  const t = useTranslations("reveal.revealed");
  const describeError = useDescribeError();
  const { text = "", subject, viewsLeft, filesError, viewOnly } = secret;
  const hasFiles = secret.files.length > 0;
  useLeaveWarning(viewsLeft === 0 && text !== "");

  const card = (
    <Card className="space-y-4">
      {subject && (
        <h2 dir="auto" className="max-h-24 overflow-y-auto font-medium wrap-anywhere">
          {subject}
        </h2>
      )}
      {(text || !(hasFiles || filesError)) && <TextReader {...secret} text={text} />}
      {hasFiles && fileSupport && (
        <fileSupport.ReceivedFiles secret={secret} onAllTaken={onAllTaken} />
      )}
      <ErrorAlert error={filesError && describeError(filesError)} />
      {viewsLeft === 0 ? (
        <Alert variant="warning">{t(viewOnly ? "lastViewOnly" : "lastView")}</Alert>
      ) : (
        <Alert>{viewsLeft ? t("viewsLeft", { viewsLeft }) : t("unlimited")}</Alert>
      )}
    </Card>
  );
  return (
    // A browser's page translation would send the text to another company.
    <div translate="no" data-revealed>
      <PageHeader title={t("title")}>{!viewOnly && <ShareAgain secret={secret} />}</PageHeader>
      {viewOnly ? <ViewOnly>{card}</ViewOnly> : card}
    </div>
  );
}
