import type { ReactNode } from "react";
import { useSession } from "@/components/account/session-provider";
import { ContentFields, UploadProgress } from "@/components/compose/content-fields";
import { useContent } from "@/components/compose/use-content";
import { ActionForm } from "@/components/shared/action-form";
import { postLetter } from "@/lib/client/mailbox/link-holder";

interface LetterFormProps {
  to: Parameters<typeof postLetter>[1];
  submitLabel: string;
  onSent: () => unknown;
}

export function LetterForm({ to, submitLabel, onSent }: LetterFormProps): ReactNode {
  const content = useContent();
  const { session } = useSession();

  async function send(): Promise<void> {
    const sent = await content.send((connection, outgoing) =>
      postLetter(connection, to, {
        ...outgoing,
        onProgress(progress) {
          // Locking the vault would close a handover's form, and end its upload.
          if (to.manageToken) session.noteActivity();
          outgoing.onProgress?.(progress);
        },
      }),
    );
    if (sent) await onSent();
  }

  return (
    <ActionForm submitLabel={submitLabel} onSubmit={send}>
      <ContentFields {...content} />
      <UploadProgress {...content} />
    </ActionForm>
  );
}
