import type { AnnotationEditorUIManager } from "pdfjs-dist";
import type { PDFViewer } from "pdfjs-dist/legacy/web/pdf_viewer.mjs";
import type { Bytes } from "@/lib/crypto/bytes";

/** Values of pdf.js's AnnotationEditorType, which the toolbar needs before that has loaded. */
export const TOOLS = { none: 0, addText: 3, highlight: 9, draw: 15 } as const;

export interface MarkerEvents {
  onTool: (tool: number) => void;
  onChange: () => void;
}

/** Drives pdf.js's annotation editor. Make it before the viewer is given its document. */
export class Marker {
  readonly #viewer: PDFViewer;
  #editors?: AnnotationEditorUIManager;
  #lastTool: number = TOOLS.draw;

  constructor(viewer: PDFViewer, { onTool, onChange }: MarkerEvents, signal: AbortSignal) {
    this.#viewer = viewer;
    const { eventBus, container } = viewer;
    eventBus.on("annotationeditoruimanager", (event: { uiManager: AnnotationEditorUIManager }) => {
      this.#editors = event.uiManager;
      reportCommands(event.uiManager, onChange);
    });
    // Text becomes a command only when it is finished.
    container.addEventListener("input", onChange, { signal });
    eventBus.on("annotationeditormodechanged", ({ mode }: { mode: number }) => {
      if (mode !== TOOLS.none) this.#lastTool = mode;
      onTool(mode);
    });
    // pdf.js asks for another tool when a mark of another kind is picked.
    eventBus.on("switchannotationeditormode", (request: { mode: number }) => {
      viewer.annotationEditorMode = request;
    });
  }

  /** From the keyboard, the text tool starts a text at once, as there is no click to place it. */
  pick(tool: number, isFromKeyboard = false): void {
    this.finishMark();
    const request = { mode: tool, isFromKeyboard };
    this.#viewer.annotationEditorMode = request;
  }

  undo(): void {
    const undo = (): void => this.#editors?.undo();
    if (this.#viewer.annotationEditorMode.mode !== TOOLS.none) {
      this.#editors?.commitOrRemove();
      return undo();
    }
    // Marks are redrawn only while a tool is in hand.
    this.#viewer.eventBus.on("annotationeditormodechanged", undo, { once: true });
    this.pick(this.#lastTool);
  }

  /** Makes a stroke or a text that is still being edited part of the document. */
  finishMark(): void {
    this.#editors?.commitOrRemove();
    this.#editors?.unselectAll();
  }

  async markedCopy(): Promise<Bytes> {
    return (await this.#viewer.pdfDocument!.saveDocument()) as Bytes;
  }
}

/** pdf.js has no event for a change, but each one passes through its undo history. */
function reportCommands(editors: AnnotationEditorUIManager, onChange: () => void): void {
  for (const method of ["addCommands", "undo", "redo"] as const) {
    const original = editors[method].bind(editors);
    editors[method] = (command?: object) => {
      original(command!);
      onChange();
    };
  }
}
