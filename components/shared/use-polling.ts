import { useEffect, useEffectEvent } from "react";

/** Calls `refresh` now, every few seconds while the tab is in view, and on coming back to it. */
export function usePolling(
  refresh: () => Promise<unknown>,
  active: boolean = true,
  intervalMs: number = 5000,
): void {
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
    const timer = setInterval(tickIfVisible, intervalMs);
    document.addEventListener("visibilitychange", tickIfVisible);
    tick();
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", tickIfVisible);
    };
  }, [active, intervalMs]);
}
