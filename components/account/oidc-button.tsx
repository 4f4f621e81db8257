import { Building2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { server } from "@/components/shared/connection";
import { ErrorAlert } from "@/components/shared/error-alert";
import { useAction } from "@/components/shared/use-action";
import { useHydrated } from "@/components/shared/use-hydrated";
import { useSite } from "@/components/site/site-provider";
import { Button } from "@/components/ui/button";
import { oidcSignInUrl } from "@/lib/client/account/session";

/** Nothing, unless the operator has set up a sign-in provider. */
export function OidcButton(): ReactNode {
  const t = useTranslations("account.provider");
  const { oidcName } = useSite().policy;
  const { busy, error, run } = useAction();
  const hydrated = useHydrated();
  if (!oidcName) return null;
  const failure =
    hydrated && location.search === "?failed" ? t("failed", { provider: oidcName }) : undefined;
  return (
    <>
      <Button
        variant="outline"
        size="lg"
        className="w-full"
        disabled={!hydrated}
        busy={busy}
        onClick={() => run(async () => location.assign(await oidcSignInUrl(server)))}
      >
        <Building2 />
        <span className="truncate">{t("continue", { provider: oidcName })}</span>
      </Button>
      <ErrorAlert error={error ?? failure} />
    </>
  );
}
