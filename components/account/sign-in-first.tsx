import { LockKeyhole } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/shared/panel";
import { buttonVariants } from "@/components/ui/button";

/** In place of a form, on a server that has anonymous creation off. */
export function SignInFirst(): ReactNode {
  const t = useTranslations("account.signInFirst");
  return (
    <Panel icon={LockKeyhole} title={t("title")} lead={t("lead")}>
      <Link href="/sign-in" prefetch={false} className={buttonVariants({ size: "lg" })}>
        {t("continue")}
      </Link>
    </Panel>
  );
}
