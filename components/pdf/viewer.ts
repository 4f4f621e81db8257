import type { PDFDocumentProxy } from "pdfjs-dist";
import type { PDFViewer } from "pdfjs-dist/legacy/web/pdf_viewer.mjs";
import { ASSETS, type Library } from "./library";
import { createLinkService } from "./links";

const FIT_WIDTH = "page-width";
const MAX_CANVAS_PIXELS = 2 ** 23;
const MAX_CANVAS_SIDE = 8192;

/** Stands in for pdf.js's English labels: use-labels.ts gives ours. */
const NO_TRANSLATION = { pause: () => undefined, resume: () => undefined };

type ViewerOptions = ConstructorParameters<typeof PDFViewer>[0];

/** With no scripting manager and no download manager, it runs nothing and opens no attachment. */
export function createViewer(
  library: Library,
  container: HTMLDivElement,
  viewOnly: boolean,
  signal: AbortSignal,
): PDFViewer {
  const { AnnotationEditorType, AnnotationMode } = library.pdfjsLib;
  const eventBus = new library.pdfjsViewer.EventBus();
  const linkService = createLinkService(library, eventBus);
  const viewer = new library.pdfjsViewer.PDFViewer({
    container,
    eventBus,
    linkService,
    l10n: NO_TRANSLATION,
    // Forms are drawn, and cannot be filled in.
    annotationMode: AnnotationMode.ENABLE,
    annotationEditorMode: viewOnly ? AnnotationEditorType.DISABLE : AnnotationEditorType.NONE,
    annotationEditorHighlightColors: "yellow=#FFFF98",
    enableAutoLinking: false,
    // pdf.js appends an icon name that the document chose. In a fragment it is never sent.
    imageResourcesPath: `${ASSETS}/images/annotation-note.svg#`,
    maxCanvasPixels: MAX_CANVAS_PIXELS,
    maxCanvasDim: MAX_CANVAS_SIDE,
    removePageBorders: true,
    abortSignal: signal,
  } as unknown as ViewerOptions);
  linkService.setViewer(viewer);
  keepFitted(viewer, signal);
  signal.addEventListener("abort", () => viewer.setDocument(null as unknown as PDFDocumentProxy));
  return viewer;
}

/** Settles once a page has been drawn. */
export function showDocument(viewer: PDFViewer, pdf: PDFDocumentProxy): Promise<void> {
  return new Promise((resolve, reject) => {
    viewer.eventBus.on("pagerendered", ({ error }: { error: Error | null }) =>
      error ? reject(error) : resolve(),
    );
    viewer.linkService.setDocument(pdf);
    viewer.setDocument(pdf);
    (viewer.pagesPromise as Promise<void>).catch(reject);
  });
}

/** Follows the container's width until the reader zooms. */
function keepFitted(viewer: PDFViewer, signal: AbortSignal): void {
  const fit = (): void => {
    if (!viewer.pagesCount || !viewer.container.clientWidth) return;
    if (!viewer.currentScaleValue || viewer.currentScaleValue === FIT_WIDTH)
      viewer.currentScaleValue = FIT_WIDTH;
    viewer.update();
  };
  const resizes = new ResizeObserver(fit);
  resizes.observe(viewer.container);
  viewer.eventBus.on("pagesinit", fit);
  signal.addEventListener("abort", () => resizes.disconnect());
}
