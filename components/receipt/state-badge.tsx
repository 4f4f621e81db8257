import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, type BadgeProps } from "@/components/ui/badge";
import type { SecretState } from "@/lib/protocol/secret-state";

const VARIANTS: Record<SecretState, BadgeProps["variant"]> = {
  waiting: "warning",
  opened: "default",
  burned: "default",
  expired: "secondary",
  revoked: "secondary",
  locked: "destructive",
};

export function StateBadge({ state }: { state: SecretState }): ReactNode {
  const t = useTranslations("receipt.states");
  return <Badge variant={VARIANTS[state]}>{t(`${state}.label`)}</Badge>;
}
