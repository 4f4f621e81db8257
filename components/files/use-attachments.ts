import { useTranslations } from "next-intl";
import { useEffect, useEffectEvent, useState } from "react";
import { useDescribeError } from "@/components/shared/errors";
import { useFormatBytes } from "@/components/shared/use-format-bytes";

import { MAX_FILES } from "@/lib/protocol/limits";
import { type Attachment, fromTransfer, tooManyFiles } from "./pick";

export interface Attachments {
  files: Attachment[];
  /** Why the latest files were not added, or why those here cannot be sent. */
  problem: string | undefined;
  isOverLimit: boolean;
  isDragging: boolean;
  add: (more: Attachment[]) => void;
  remove: (file: Attachment) => void;
}

/** The files of a secret being written. They may be dropped or pasted anywhere on the page. */
export function useAttachments(
  maxSize: number,
  accepting: boolean,
  initial: Attachment[] = [],
): Attachments {
  const t = useTranslations("files");
  const describeError = useDescribeError();
  const formatBytes = useFormatBytes();
  const [files, setFiles] = useState(initial);
  const [refusal, setRefusal] = useState<string>();
  const [isDragging, setDragging] = useState(false);

  function add(more: Attachment[]): void {
    const fits = files.length + more.length <= MAX_FILES;
    setRefusal(fits ? undefined : describeError(tooManyFiles()));
    if (fits) setFiles([...files, ...more]);
  }

  const addLatest = useEffectEvent(add);
  const take = useEffectEvent((event: Event, transfer: DataTransfer | null) => {
    if (!transfer?.files.length) return;
    event.preventDefault();
    if (accepting)
      fromTransfer(transfer).then(
        (more) => addLatest(more),
        (error) => setRefusal(describeError(error)),
      );
  });
  useEffect(() => {
    const listeners = new AbortController();
    const { signal } = listeners;
    const onDragOver = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setDragging(true);
    };
    const onDrop = (event: DragEvent): void => {
      setDragging(false);
      take(event, event.dataTransfer);
    };
    const onPaste = (event: ClipboardEvent): void => {
      // Office programs put a picture of the copied text beside it.
      const types = event.clipboardData?.types ?? [];
      if (!(types.includes("text/plain") && types.includes("text/html")))
        take(event, event.clipboardData);
    };
    addEventListener("dragover", onDragOver, { signal });
    addEventListener("dragleave", () => setDragging(false), { signal });
    addEventListener("drop", onDrop, { signal });
    addEventListener("paste", onPaste, { signal });
    return () => listeners.abort();
  }, []);

  const size = files.reduce((sum, { content }) => sum + content.size, 0);
  const isOverLimit = size > maxSize;
  return {
    files,
    problem: isOverLimit
      ? t("overLimit", { size: formatBytes(size), limit: formatBytes(maxSize) })
      : refusal,
    isOverLimit,
    isDragging,
    add,
    remove(file) {
      setRefusal(undefined);
      setFiles(files.filter((other) => other !== file));
    },
  };
}
