import { Compass } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { HomeLink } from "@/components/site/home-link";
import { Panel } from "@/components/shared/panel";
import { SiteFrame } from "@/app/site-frame";

export default function NotFound(): ReactNode {
  const t = useTranslations("site.notFound");
  return (
    <SiteFrame>
      <Panel icon={Compass} tone="neutral" title={t("title")} lead={t("lead")}>
        <HomeLink />
      </Panel>
    </SiteFrame>
  );
}
