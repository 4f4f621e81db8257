import { useEffect } from "react";
import { useLeaveWarning } from "./use-leave-warning";

/** Like `useLeaveWarning`, and also for links that change the page without unloading it. */
export function useLinkWarning(active: boolean, question: string): void {
  useLeaveWarning(active);
  useEffect(() => {
    if (!active) return;
    const ask = (event: MouseEvent): void => {
      if (
        !(event.target as Element).closest("a[href]:not([target], [href^='#'])") ||
        confirm(question)
      )
        return;
      event.preventDefault();
      event.stopPropagation();
    };
    addEventListener("click", ask, true);
    return () => removeEventListener("click", ask, true);
  }, [active, question]);
}
