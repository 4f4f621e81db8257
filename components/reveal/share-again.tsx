import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { BASE_PATH } from "@/components/shared/base-path";
import { buttonVariants } from "@/components/ui/button";
import type { OpenedSecret } from "@/lib/client/open";

/** Opens the composer in a tab of its own, so that the secret stays here whatever happens there. */
export function ShareAgain({ secret }: { secret: OpenedSecret }): ReactNode {
  const t = useTranslations("reveal.revealed");
  const [token] = useState(() => crypto.randomUUID());
  // If the module cannot be fetched, the new tab says that nothing arrived.
  const offer = (): void =>
    void import("@/components/share/offer-secret").then(
      ({ offerSecret }) => offerSecret(token, secret),
      () => undefined,
    );
  return (
    <a
      href={`${BASE_PATH}/share#from=${token}`}
      target="_blank"
      className={buttonVariants({ variant: "outline", size: "sm" })}
      onClick={offer}
      onAuxClick={offer}
    >
      {t("shareAgain")}
    </a>
  );
}
