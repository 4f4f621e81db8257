import { type ReactNode, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { SecretField } from "@/components/compose/secret-field";
import { useUpload } from "@/components/compose/use-upload";
import { AttachButtons, AttachedFiles } from "@/components/files/attachments";
import { TransferProgress } from "@/components/files/transfer-progress";
import { useAttachments } from "@/components/files/use-attachments";
import { ActionForm } from "@/components/shared/action-form";
import { useSite } from "@/components/site/site-provider";
import { requireContent } from "@/lib/client/create";
import { postLetter } from "@/lib/client/mailbox/link-holder";

interface LetterFormProps {
  to: Parameters<typeof postLetter>[1];
  submitLabel: string;
  onSent: () => unknown;
}

export function LetterForm({ to, submitLabel, onSent }: LetterFormProps): ReactNode {
  const { account, session } = useSession();
  const { limits } = useSite();
  const [text, setText] = useState("");
  const upload = useUpload();
  const maxSize = account ? limits.maxAccountBytes : limits.maxAnonymousBytes;
  const attachments = useAttachments(maxSize, !upload.progress);

  async function send(): Promise<void> {
    if (attachments.isOverLimit) return;
    const content = { text: text || undefined, files: attachments.files, accountId: account?.id };
    requireContent(content);
    if (
      await upload.run(session.connection, (connection, onProgress) =>
        postLetter(connection, to, { ...content, onProgress }),
      )
    )
      await onSent();
  }

  return (
    <ActionForm submitLabel={submitLabel} onSubmit={send}>
      <fieldset disabled={Boolean(upload.progress)} className="min-w-0 space-y-4">
        <SecretField
          value={text}
          onValueChange={setText}
          tools={maxSize > 0 && <AttachButtons attachments={attachments} />}
        />
        <AttachedFiles attachments={attachments} />
      </fieldset>
      {upload.progress && (
        <TransferProgress
          label="Encrypting and uploading"
          progress={upload.progress}
          onCancel={upload.cancel}
        />
      )}
    </ActionForm>
  );
}
