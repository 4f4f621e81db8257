"use client";

import { ShieldOff } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/shared/panel";
import { useHydrated } from "@/components/shared/use-hydrated";

/** Where the browser cannot encrypt, shows why in place of the page, so that nothing is sent. */
export function CryptoGate({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations("common");
  if (useHydrated() && !crypto.subtle) {
    return (
      <Panel
        icon={ShieldOff}
        tone="warning"
        title={t("needsHttps.title")}
        lead={t("needsHttps.lead")}
      />
    );
  }
  return (
    <>
      <noscript>
        <Panel
          icon={ShieldOff}
          tone="warning"
          title={t("needsScript.title")}
          lead={t("needsScript.lead")}
        />
      </noscript>
      <div className="noscript:hidden">{children}</div>
    </>
  );
}
