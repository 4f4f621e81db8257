import { notFound } from "next/navigation";
import { connection } from "next/server";
import type { ReactNode } from "react";
import { PageHeader } from "@/components/shared/page-header";
import { Card } from "@/components/ui/card";
import { config } from "@/lib/server/config";
import { SiteFrame } from "./site-frame";

interface OperatorPageProps {
  title: string;
  setting: "SEALBIN_IMPRINT" | "SEALBIN_PRIVACY";
}

export async function OperatorPage({ title, setting }: OperatorPageProps): Promise<ReactNode> {
  await connection();
  return (
    <SiteFrame>
      <PageHeader title={title} />
      <Card dir="auto" className="wrap-break-word whitespace-pre-wrap">
        {config()[setting] ?? notFound()}
      </Card>
    </SiteFrame>
  );
}
