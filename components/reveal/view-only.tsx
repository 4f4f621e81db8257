import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";

/** A deterrent against casual copies. Whoever can see a secret can still keep it. */
export function ViewOnly({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations("reveal.revealed");
  const [isAway, setAway] = useState(!document.hasFocus());
  useEffect(() => {
    const listeners = new AbortController();
    // A touch counts too, since some embedded browsers never report their focus.
    for (const type of ["blur", "focus", "pointerdown"])
      addEventListener(type, () => setAway(type === "blur"), { signal: listeners.signal });
    return () => listeners.abort();
  }, []);

  return (
    <div className="relative">
      <div
        className={isAway ? "**:invisible! print:hidden" : "print:hidden"}
        onContextMenu={(event) => event.preventDefault()}
      >
        {children}
      </div>
      <p role="status" className="absolute inset-x-0 top-16 text-center text-muted-foreground">
        {isAway && t("blanked")}
      </p>
      <p className="mt-3 text-center text-xs text-muted-foreground">{t("viewOnly")}</p>
    </div>
  );
}
