import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { PlainText } from "@/components/reader/plain-text";
import { Alert } from "@/components/ui/alert";
import { Spinner } from "@/components/ui/spinner";
import type { ReceivedFile } from "@/lib/client/files/download";
import type { Bytes } from "@/lib/crypto/bytes";
import { Media } from "./media";

export interface Opened {
  file: ReceivedFile;
  bytes: Bytes;
}

interface PreviewProps extends Opened {
  viewOnly: boolean;
  onShown: () => void;
  /** May follow `onShown`, as when a later page is broken. */
  onUnshowable: () => void;
  /** Whether a PDF has marks that are not saved. */
  onMarks: (hasMarks: boolean) => void;
}

export function Preview(props: PreviewProps): ReactNode {
  const t = useTranslations("files");
  const [content, setContent] = useState<ReactNode>();
  const [hasFailed, setFailed] = useState(false);
  const label = t("previewOf", { name: props.file.name });

  const show = useEffectEvent(() => {
    const onFailed = (): void => {
      setFailed(true);
      props.onUnshowable();
    };
    chooseViewer(props, label, onFailed).then(setContent, onFailed);
  });
  useEffect(() => show(), []);

  if (hasFailed) return <Alert>{t("noPreview")}</Alert>;
  return (
    <div role="group" aria-label={label} aria-busy={!content} ref={scrollIntoView}>
      {content ?? <Spinner />}
    </div>
  );
}

/** Throws if the file cannot be shown, or its viewer cannot be fetched. */
async function chooseViewer(
  { file, bytes, viewOnly, onMarks, onShown }: PreviewProps,
  label: string,
  onFailed: () => void,
): Promise<ReactNode> {
  const identity = await (await import("./identify")).identify(bytes);
  if (!identity) throw new TypeError("An unknown kind of file.");
  switch (identity.kind) {
    case "pdf": {
      const { PdfReader } = await import("@/components/pdf/pdf-reader");
      return <PdfReader {...{ bytes, viewOnly, onMarks, onShown, onFailed }} name={file.name} />;
    }
    case "text":
      onShown();
      return (
        <div
          role="region"
          aria-label={label}
          tabIndex={0}
          className="max-h-[60dvh] min-h-12 overflow-auto rounded-lg border bg-muted p-3"
        >
          <PlainText text={identity.text} />
        </div>
      );
    default:
      return <Media {...identity} {...{ bytes, viewOnly, onShown, onFailed }} name={file.name} />;
  }
}

function scrollIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}
