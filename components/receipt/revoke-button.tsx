import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ConfirmButton } from "@/components/shared/confirm-button";

export function RevokeButton({ onConfirm }: { onConfirm: () => Promise<unknown> }): ReactNode {
  const t = useTranslations("receipt.revoke");
  return (
    <ConfirmButton
      label={t("label")}
      question={t("question")}
      confirmLabel={t("confirm")}
      onConfirm={onConfirm}
    />
  );
}
