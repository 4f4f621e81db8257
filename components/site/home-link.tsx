import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { BASE_PATH } from "@/components/shared/base-path";
import { buttonVariants } from "@/components/ui/button";

export function HomeLink(): ReactNode {
  const t = useTranslations("common");
  return (
    // next/link is not worth its weight on the recipient's page.
    <a href={BASE_PATH || "/"} className={buttonVariants({ variant: "outline" })}>
      {t("shareSecret")}
    </a>
  );
}
