import type { PDFViewer } from "pdfjs-dist/legacy/web/pdf_viewer.mjs";
import { type RefObject, useEffect, useEffectEvent, useState } from "react";
import type { Bytes } from "@/lib/crypto/bytes";
import { loadLibrary } from "./library";
import { Marker, TOOLS } from "./marker";
import { openDocument } from "./open-document";
import { createViewer, showDocument } from "./viewer";

const STUCK_AFTER_SECONDS = 30;

export interface ShownPdf {
  viewer: PDFViewer;
  marker: Marker;
  page: number;
  tool: number;
}

export interface PdfOptions {
  bytes: Bytes;
  viewOnly: boolean;
  onChange: () => void;
  onShown: () => void;
  onFailed: () => void;
}

/** Shows the PDF in the container. Undefined until a page is drawn. */
export function usePdf(
  containerRef: RefObject<HTMLDivElement | null>,
  { bytes, viewOnly, ...events }: PdfOptions,
): ShownPdf | undefined {
  const [shown, setShown] = useState<ShownPdf>();
  const onChange = useEffectEvent(events.onChange);
  const onShown = useEffectEvent(events.onShown);
  const onFailed = useEffectEvent(events.onFailed);

  useEffect(() => {
    const container = containerRef.current!;
    const open = new AbortController();
    const { signal } = open;
    const update = (change: Partial<ShownPdf>): void =>
      setShown((before) => before && { ...before, ...change });
    const fail = (): void => {
      if (signal.aborted) return;
      open.abort();
      onFailed();
    };

    async function show(): Promise<void> {
      const library = await loadLibrary();
      const pdf = await openDocument(library, bytes, viewOnly, signal);
      signal.throwIfAborted();
      const viewer = createViewer(library, container, viewOnly, signal);
      const marker = new Marker(viewer, { onChange, onTool: (tool) => update({ tool }) }, signal);
      viewer.eventBus.on("pagechanging", () => update({ page: viewer.currentPageNumber }));
      // Failing is what lets a view-only reader save a page that cannot be drawn.
      viewer.eventBus.on(
        "pagerendered",
        ({ error }: { error: Error | null }) => error && viewOnly && fail(),
      );
      await showDocument(viewer, pdf);
      signal.throwIfAborted();
      setShown({ viewer, marker, page: viewer.currentPageNumber, tool: TOOLS.none });
      onShown();
    }

    const stopWatching = whenStuck(container, fail);
    signal.addEventListener("abort", stopWatching);
    show().then(stopWatching, fail);
    return () => {
      open.abort();
      setShown(undefined);
    };
  }, [containerRef, bytes, viewOnly]);

  return shown;
}

/** Counts only time in view, since nothing is drawn in a hidden reader or a background tab. */
function whenStuck(container: HTMLElement, onStuck: () => void): () => void {
  let seconds = 0;
  const timer = setInterval(() => {
    if (container.clientWidth && !document.hidden && ++seconds >= STUCK_AFTER_SECONDS) onStuck();
  }, 1000);
  return () => clearInterval(timer);
}
