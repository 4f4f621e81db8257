import type { ReactNode } from "react";
import { Explainer } from "@/components/explainer/explainer";
import { SiteFrame } from "@/app/site-frame";
import { titled } from "@/app/titled";

export const generateMetadata = titled("explainer.title");

export default function Page(): ReactNode {
  return (
    <SiteFrame>
      <Explainer />
    </SiteFrame>
  );
}
