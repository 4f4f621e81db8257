import { useEffect, useEffectEvent } from "react";

const INTERVAL_MS = 5000;

/** Calls `refresh` now, every few seconds while the tab is in view, and on coming back to it. */
export function usePolling(refresh: () => Promise<void>, active: boolean = true): void {
  const poll = useEffectEvent(refresh);
  useEffect(() => {
    if (!active) return;
    let underWay = false;
    const tick = (): void => {
      if (underWay) return;
      underWay = true;
      void poll().finally(() => (underWay = false));
    };
    const tickIfVisible = (): void => void (document.hidden || tick());
    const timer = setInterval(tickIfVisible, INTERVAL_MS);
    document.addEventListener("visibilitychange", tickIfVisible);
    tick();
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", tickIfVisible);
    };
  }, [active]);
}
