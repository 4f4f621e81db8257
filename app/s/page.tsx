import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Reveal } from "@/components/reveal/reveal";
import { CryptoGate } from "@/components/site/crypto-gate";
import { SiteFrame } from "@/app/site-frame";

export const metadata: Metadata = {
  title: "A secret for you",
  description: "Someone shared a secret with you. Opening this page does not use it up.",
  robots: "noindex, nofollow",
};

export default function Page(): ReactNode {
  return (
    <SiteFrame>
      <CryptoGate>
        <Reveal />
      </CryptoGate>
    </SiteFrame>
  );
}
