import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ApiReference } from "@/components/docs/api-reference";
import { SiteFrame } from "@/app/site-frame";

export const metadata: Metadata = { title: "API reference" };

export default function Page(): ReactNode {
  return (
    <SiteFrame>
      <ApiReference />
    </SiteFrame>
  );
}
