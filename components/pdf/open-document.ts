import type { PDFDocumentProxy } from "pdfjs-dist";
import type { Bytes } from "@/lib/crypto/bytes";
import { ASSETS, type Library } from "./library";

/** The viewer makes an element for each page at once, so a huge count would freeze the tab. */
const MAX_PAGES = 5000;
/** Room for an A4 scan at 600 dpi. Larger images are left out. */
const MAX_IMAGE_PIXELS = 50_000_000;
const MAX_IMAGE_CANVAS_BYTES = 64 * 1024 * 1024;
const WORKER_GRACE_MS = 1000;

/** Parses the PDF in a worker of its own, which ends with the signal. */
export async function openDocument(
  { pdfjsLib }: Library,
  bytes: Bytes,
  viewOnly: boolean,
  signal: AbortSignal,
): Promise<PDFDocumentProxy> {
  signal.throwIfAborted();
  // Left to start the worker itself, pdf.js would fall back to parsing in the page.
  const port = new Worker(`${ASSETS}/worker.js`, { type: "module" });
  const task = pdfjsLib.getDocument({
    worker: pdfjsLib.PDFWorker.create({ port }),
    // The worker takes the buffer that it is given.
    data: bytes.slice(),
    isEvalSupported: false,
    enableXfa: false,
    // Pages are parsed as they come into view.
    disableAutoFetch: true,
    // What a view-only reader is not shown, they cannot get at all.
    maxImageSize: viewOnly ? undefined : MAX_IMAGE_PIXELS,
    canvasMaxAreaInBytes: MAX_IMAGE_CANVAS_BYTES,
    cMapUrl: `${ASSETS}/cmaps/`,
    iccUrl: `${ASSETS}/iccs/`,
    standardFontDataUrl: `${ASSETS}/standard_fonts/`,
    wasmUrl: `${ASSETS}/wasm/`,
    useWorkerFetch: true,
  });
  signal.addEventListener("abort", () => {
    // Destroying frees the document's fonts, but waits for a worker that may be stuck.
    task.destroy().catch(() => undefined);
    setTimeout(() => port.terminate(), WORKER_GRACE_MS);
  });
  const pdf = await new Promise<PDFDocumentProxy>((resolve, reject) => {
    port.onerror = reject;
    task.promise.then(resolve, reject);
  });
  if (pdf.numPages > MAX_PAGES) throw new RangeError("The PDF has too many pages.");
  return pdf;
}
