import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useRef } from "react";
import { ErrorAlert } from "@/components/shared/error-alert";
import { Button } from "@/components/ui/button";
import type { Bytes } from "@/lib/crypto/bytes";
import { MarkingTools, ViewTools } from "./toolbar";
import { useLabels } from "./use-labels";
import { useMarkedCopy } from "./use-marked-copy";
import { usePdf } from "./use-pdf";
import { useToolRelease } from "./use-tool-release";

interface PdfReaderProps {
  /** Another array opens another document, so keep it the same between renders. */
  bytes: Bytes;
  name: string;
  viewOnly: boolean;
  onMarks: (unsaved: boolean) => void;
  onShown: () => void;
  onFailed: () => void;
}

export function PdfReader({
  bytes,
  name,
  viewOnly,
  onMarks,
  ...events
}: PdfReaderProps): ReactNode {
  const t = useTranslations("pdf");
  const readerRef = useRef<HTMLDivElement>(null);
  const containerRef = useRef<HTMLDivElement>(null);
  const copy = useMarkedCopy(name, onMarks);
  const pdf = usePdf(containerRef, { bytes, viewOnly, ...events, onChange: copy.onChange });
  useLabels(containerRef, pdf?.viewer.pagesCount ?? 0);
  useToolRelease(readerRef, pdf);

  return (
    <div ref={readerRef} className="space-y-2">
      <div className="flex flex-wrap items-center gap-x-1 gap-y-2">
        {!viewOnly && <MarkingTools pdf={pdf} canUndo={copy.marked} />}
        <ViewTools pdf={pdf} />
        {!viewOnly && (
          <Button
            variant="outline"
            size="sm"
            disabled={!pdf}
            busy={copy.busy}
            onClick={() => pdf && copy.save(pdf.marker)}
          >
            {!copy.busy && <Download />}
            {t("save")}
          </Button>
        )}
      </div>
      <ErrorAlert error={copy.failed ? t("saveFailed") : undefined} />
      <div className="pdf-pages relative isolate h-[70svh] min-h-64 rounded-sm border bg-muted">
        <div
          ref={containerRef}
          dir="ltr"
          role="region"
          aria-label={t("pages", { name })}
          tabIndex={0}
          className="absolute inset-0 overflow-x-auto overflow-y-scroll"
        >
          <div className="pdfViewer" />
        </div>
      </div>
    </div>
  );
}
