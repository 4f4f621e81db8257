import { Compass } from "lucide-react";
import type { ReactNode } from "react";
import { HomeLink } from "@/components/site/home-link";
import { Panel } from "@/components/shared/panel";
import { SiteFrame } from "@/app/site-frame";

export default function NotFound(): ReactNode {
  return (
    <SiteFrame>
      <Panel
        icon={Compass}
        tone="neutral"
        title="There is no page here"
        lead="If someone sent you a link, check that you have all of it."
      >
        <HomeLink />
      </Panel>
    </SiteFrame>
  );
}
