import type { Metadata } from "next";
import { headers } from "next/headers";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { peekEarly } from "@/components/reveal/early-peek";
import { Reveal } from "@/components/reveal/reveal";
import { BASE_PATH } from "@/components/shared/base-path";
import { CryptoGate } from "@/components/site/crypto-gate";
import { READING, SiteFrame } from "@/app/site-frame";

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations("reveal.page");
  return { title: t("title"), description: t("description"), robots: "noindex, nofollow" };
}

export default async function Page(): Promise<ReactNode> {
  const nonce = /'nonce-(.+?)'/.exec((await headers()).get("Content-Security-Policy") ?? "")?.[1];
  return (
    <SiteFrame topics={READING}>
      <script
        nonce={nonce}
        suppressHydrationWarning
      >{`(${peekEarly.toString()})(${JSON.stringify(BASE_PATH)})`}</script>
      <CryptoGate>
        <Reveal />
      </CryptoGate>
    </SiteFrame>
  );
}
