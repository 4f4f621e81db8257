import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AcceptPage } from "@/components/mailbox/accept-page";
import { CryptoGate } from "@/components/site/crypto-gate";
import { SiteFrame } from "@/app/site-frame";

export const metadata: Metadata = { title: "A handover for you", robots: "noindex, nofollow" };

export default function Page(): ReactNode {
  return (
    <SiteFrame>
      <CryptoGate>
        <AcceptPage />
      </CryptoGate>
    </SiteFrame>
  );
}
