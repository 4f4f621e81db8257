import { type RefObject, useEffect } from "react";
import { TOOLS } from "./marker";
import type { ShownPdf } from "./use-pdf";

/**
 * While a tool is in hand, pdf.js takes Backspace, copy and paste from the whole page.
 * So the tool is put down as soon as the reader turns to anything else.
 */
export function useToolRelease(readerRef: RefObject<HTMLElement | null>, pdf?: ShownPdf): void {
  const marker = pdf?.tool === TOOLS.none ? undefined : pdf?.marker;
  useEffect(() => {
    if (!marker) return;
    const inHand = new AbortController();
    const release = ({ target }: Event): void => {
      if (!readerRef.current?.contains(target as Node)) marker.pick(TOOLS.none);
    };
    for (const type of ["pointerdown", "focusin"])
      document.addEventListener(type, release, { capture: true, signal: inHand.signal });
    return () => inHand.abort();
  }, [readerRef, marker]);
}
