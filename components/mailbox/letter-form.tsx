import type { ReactNode } from "react";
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

  async function send(): Promise<void> {
    if (await content.send((connection, outgoing) => postLetter(connection, to, outgoing)))
      await onSent();
  }

  return (
    <ActionForm submitLabel={submitLabel} onSubmit={send}>
      <ContentFields {...content} />
      <UploadProgress {...content} />
    </ActionForm>
  );
}
