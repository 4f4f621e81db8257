import { LockKeyhole } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/shared/panel";
import { Alert } from "@/components/ui/alert";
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

/** Above a form that has content, so the sign-in gets a tab of its own. */
export function SignInAgain(): ReactNode {
  const t = useTranslations("account.signInFirst");
  return (
    <Alert variant="warning">
      {t("lead")}{" "}
      <Link href="/sign-in" target="_blank" prefetch={false} className="underline">
        {t("continue")}
      </Link>
    </Alert>
  );
}
