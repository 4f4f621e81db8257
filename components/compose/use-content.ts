import { useState } from "react";
import { flushSync } from "react-dom";
import { useSession } from "@/components/account/session-provider";
import { type Attachments, useAttachments } from "@/components/files/use-attachments";
import type { Draft } from "@/components/share/draft";
import { PageError } from "@/components/shared/errors";
import { useSite } from "@/components/site/site-provider";
import type { NewSecret } from "@/lib/client/create";
import type { Connection } from "@/lib/client/transport";
import type { Content } from "@/lib/crypto/envelope";
import { type Upload, useUpload } from "./use-upload";
import { fromContent, toContent, type Written } from "./written";

type Outgoing = Pick<NewSecret, keyof Content | "files" | "accountId" | "onProgress">;

export interface ContentState {
  written: Written;
  setWritten: (written: Written) => void;
  takesFiles: boolean;
  attachments: Attachments;
  upload: Upload;
  /** A change made now would not be in the secret. */
  isSending: boolean;
  /** Returns nothing if it was cancelled, or if the list of files already says why it cannot go. */
  send: <Result>(
    post: (connection: Connection, content: Outgoing) => Promise<Result>,
  ) => Promise<Result | undefined>;
}

/** The text and files of a secret, a reply or a handover, from writing to upload. */
export function useContent(draft: Draft = {}): ContentState {
  const { account, session } = useSession();
  const { limits } = useSite();
  const maxSize = account ? limits.maxAccountBytes : limits.maxAnonymousBytes;
  const [written, setWritten] = useState(() => fromContent(draft));
  const [isSending, setSending] = useState(false);
  const attachments = useAttachments(maxSize, !isSending, draft.files);
  const upload = useUpload();

  return {
    written,
    setWritten,
    takesFiles: maxSize > 0,
    attachments,
    upload,
    isSending,
    async send(post) {
      if (attachments.isOverLimit) return undefined;
      if (!written.text && attachments.files.length === 0) throw new PageError("nothingToShare");
      const content = { ...toContent(written), files: attachments.files, accountId: account?.id };
      const focused = document.activeElement as HTMLElement | null;
      setSending(true);
      return upload
        .run(session.connection, (connection, onProgress) =>
          post(connection, { ...content, onProgress }),
        )
        .finally(() => {
          flushSync(() => setSending(false));
          // Locking the fields took it away.
          if (document.activeElement === document.body) focused?.focus();
        });
    },
  };
}
