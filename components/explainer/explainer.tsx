import { Eye, EyeOff, type LucideIcon, TriangleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PageHeader } from "@/components/shared/page-header";
import { HomeLink } from "@/components/site/home-link";
import { Card } from "@/components/ui/card";
import { Diagram } from "./diagram";

const SEES = ["ciphertext", "times", "rules", "account", "viewers"] as const;
const NEVER_SEES = ["content", "names", "key", "passwords"] as const;
const LIMITS = ["link", "code", "recipient"] as const;

export function Explainer(): ReactNode {
  const t = useTranslations("explainer");
  return (
    <div className="space-y-4">
      <PageHeader title={t("title")} lead={t("lead")} />
      <Card>
        <Diagram />
      </Card>
      <div className="grid gap-4 sm:grid-cols-2">
        <Facts icon={Eye} title={t("sees.title")} facts={SEES.map((fact) => t(`sees.${fact}`))} />
        <Facts
          icon={EyeOff}
          title={t("neverSees.title")}
          facts={NEVER_SEES.map((fact) => t(`neverSees.${fact}`))}
        />
      </div>
      <Facts
        icon={TriangleAlert}
        title={t("limits.title")}
        facts={LIMITS.map((fact) => t(`limits.${fact}`))}
      />
      <p className="text-center">
        <HomeLink />
      </p>
    </div>
  );
}

function Facts({
  icon: Icon,
  title,
  facts,
}: {
  icon: LucideIcon;
  title: string;
  facts: string[];
}): ReactNode {
  return (
    <Card>
      <h2 className="mb-3 flex items-center gap-2 font-semibold">
        <Icon className="text-primary" />
        {title}
      </h2>
      <ul className="list-disc space-y-2 ps-5 text-sm marker:text-muted-foreground">
        {facts.map((fact) => (
          <li key={fact}>{fact}</li>
        ))}
      </ul>
    </Card>
  );
}
