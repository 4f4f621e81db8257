import type { ReactNode } from "react";
import { AcceptPage } from "@/components/mailbox/accept-page";
import { CryptoGate } from "@/components/site/crypto-gate";
import { READING, SiteFrame } from "@/app/site-frame";
import { titled } from "@/app/titled";

export const generateMetadata = titled("mailbox.accept.pageTitle", { robots: "noindex, nofollow" });

export default function Page(): ReactNode {
  return (
    <SiteFrame topics={[...READING, "mailbox", "account"]}>
      <CryptoGate>
        <AcceptPage />
      </CryptoGate>
    </SiteFrame>
  );
}
