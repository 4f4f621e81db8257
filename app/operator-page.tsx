import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { PageHeader } from "@/components/shared/page-header";
import { Card } from "@/components/ui/card";
import { config } from "@/lib/server/config";
import { SiteFrame } from "./site-frame";

const SETTINGS = { imprint: "SEALBIN_IMPRINT", privacy: "SEALBIN_PRIVACY" } as const;

export async function OperatorPage({ page }: { page: keyof typeof SETTINGS }): Promise<ReactNode> {
  const t = await getTranslations("site.footer");
  return (
    <SiteFrame>
      <PageHeader title={t(page)} />
      <Card dir="auto" className="wrap-break-word whitespace-pre-wrap">
        {config()[SETTINGS[page]] ?? notFound()}
      </Card>
    </SiteFrame>
  );
}
