"use client";

import type { ReactNode } from "react";

/** Only if the focus was lost with the screen before, and never from a field that has taken it. */
function takeFocus(heading: HTMLElement | null): void {
  if (document.activeElement === document.body) heading?.focus({ preventScroll: true });
}

/** A screen's title. It takes the focus, so a screen reader announces each new screen. */
export function Heading({ children }: { children: ReactNode }): ReactNode {
  return (
    <h1
      ref={takeFocus}
      tabIndex={-1}
      className="text-xl font-semibold tracking-tight text-balance wrap-anywhere outline-none sm:text-2xl"
    >
      {children}
    </h1>
  );
}
