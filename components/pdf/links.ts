import type { EventBus, PDFLinkService } from "pdfjs-dist/legacy/web/pdf_viewer.mjs";
import type { Library } from "./library";

const ALLOWED_SCHEMES = /^(https?|mailto):/;

export function createLinkService({ pdfjsViewer }: Library, eventBus: EventBus): PDFLinkService {
  class Links extends pdfjsViewer.PDFLinkService {
    override addLinkAttributes(link: HTMLAnchorElement, url: string): void {
      if (ALLOWED_SCHEMES.test(url)) super.addLinkAttributes(link, url, true);
    }

    /** Opened in a new tab, a link would otherwise put its target's name in the history. */
    override getDestinationHash(): string {
      return "#";
    }
  }
  return new Links({
    eventBus,
    externalLinkRel: "noopener noreferrer",
    ignoreDestinationZoom: true,
  });
}
