import { Compass } from "lucide-react";
import type { ReactNode } from "react";
import { Frame } from "@/components/site/frame";
import { HomeLink } from "@/components/site/home-link";
import { Panel } from "@/components/shared/panel";

export default function NotFound(): ReactNode {
  return (
    <Frame>
      <Panel
        icon={Compass}
        tone="neutral"
        title="There is no page here"
        lead="If someone sent you a link, check that you have all of it."
      >
        <HomeLink />
      </Panel>
    </Frame>
  );
}
