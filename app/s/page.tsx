import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Reveal } from "@/components/reveal/reveal";
import { CryptoGate } from "@/components/site/crypto-gate";
import { READING, SiteFrame } from "@/app/site-frame";

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations("reveal.page");
  return { title: t("title"), description: t("description"), robots: "noindex, nofollow" };
}

export default function Page(): ReactNode {
  return (
    <SiteFrame topics={READING}>
      <CryptoGate>
        <Reveal />
      </CryptoGate>
    </SiteFrame>
  );
}
