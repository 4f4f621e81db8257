"use client";

import { ShieldOff } from "lucide-react";
import type { ReactNode } from "react";
import { Panel } from "@/components/shared/panel";
import { useHydrated } from "@/components/shared/use-hydrated";

/** Where the browser cannot encrypt, shows why in place of the page, so that nothing is sent. */
export function CryptoGate({ children }: { children: ReactNode }): ReactNode {
  if (useHydrated() && !crypto.subtle) {
    return (
      <Panel
        icon={ShieldOff}
        tone="warning"
        title="This page needs HTTPS"
        lead="Browsers offer encryption only on a secure connection, and this one is plain HTTP. Nothing was sent and no view was used. Try the same address with https://, or tell whoever runs this site."
      />
    );
  }
  return (
    <>
      <noscript>
        <Panel
          icon={ShieldOff}
          tone="warning"
          title="This page needs JavaScript"
          lead="Secrets are encrypted and decrypted in your browser, so that the server never sees them. Nothing was sent and no view was used. Turn on JavaScript for this site, then reload."
        />
      </noscript>
      <div className="noscript:hidden">{children}</div>
    </>
  );
}
