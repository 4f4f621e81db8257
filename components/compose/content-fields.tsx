import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { AttachButtons, AttachedFiles } from "@/components/files/attachments";
import { TransferProgress } from "@/components/files/transfer-progress";
import { SecretField } from "./secret-field";
import type { ContentState } from "./use-content";

export function ContentFields({
  written,
  setWritten,
  takesFiles,
  attachments,
  isSending,
}: ContentState): ReactNode {
  return (
    // Only `inert` stops the code editor.
    <fieldset disabled={isSending} inert={isSending} className="min-w-0 space-y-4">
      <SecretField
        value={written}
        onValueChange={setWritten}
        tools={takesFiles && <AttachButtons attachments={attachments} />}
      />
      <AttachedFiles attachments={attachments} />
    </fieldset>
  );
}

export function UploadProgress({ upload }: ContentState): ReactNode {
  const t = useTranslations("compose");
  return (
    upload.progress && (
      <TransferProgress
        label={t("uploading")}
        progress={upload.progress}
        onCancel={upload.cancel}
      />
    )
  );
}
