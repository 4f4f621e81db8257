import type * as Core from "pdfjs-dist";
import type * as Viewer from "pdfjs-dist/legacy/web/pdf_viewer.mjs";
import { BASE_PATH } from "@/components/shared/base-path";

/** What scripts/pdf-assets.ts builds. */
export const ASSETS = `${BASE_PATH}/pdfjs`;

/** The globals that pdf.js's two scripts define. */
export interface Library {
  pdfjsLib: typeof Core;
  pdfjsViewer: typeof Viewer;
}

let loading: Promise<Library> | undefined;

export function loadLibrary(): Promise<Library> {
  return (loading ??= load().catch((failure: unknown) => {
    loading = undefined;
    throw failure;
  }));
}

async function load(): Promise<Library> {
  await Promise.all([
    addToHead("link", { rel: "stylesheet", href: `${ASSETS}/viewer.css` }),
    addToHead("script", { type: "module", src: `${ASSETS}/library.js` }),
  ]);
  // It reads the first script's global as it starts.
  await addToHead("script", { type: "module", src: `${ASSETS}/viewer.js` });
  const { pdfjsLib, pdfjsViewer } = globalThis as unknown as Library;
  // pdf.js would paste into the PDF an image that is dropped anywhere on the page.
  const editors = pdfjsLib.AnnotationEditorUIManager.prototype;
  editors.dragOver = editors.drop = () => undefined;
  return { pdfjsLib, pdfjsViewer };
}

function addToHead(tag: "link" | "script", properties: Record<string, string>): Promise<unknown> {
  return new Promise((onload, onerror) =>
    document.head.append(
      Object.assign(document.createElement(tag), properties, { onload, onerror }),
    ),
  );
}
