import Link from "next/link";
import { useTranslations } from "next-intl";
import { type ComponentProps, type ReactNode, useState } from "react";
import { ProofForm } from "@/components/account/proof-form";
import { useSession } from "@/components/account/session-provider";
import { Card } from "@/components/ui/card";
import { Checkbox } from "@/components/ui/checkbox";
import { type Confirmation, withVaultKey } from "@/lib/client/account/confirm";
import { IDLE_MINUTES } from "./idle-timer";

export function StayUnlocked(
  props: Omit<ComponentProps<typeof Checkbox>, "label" | "hint">,
): ReactNode {
  const t = useTranslations("account.unlock");
  return <Checkbox label={t("stay")} hint={t("stayHint", { minutes: IDLE_MINUTES })} {...props} />;
}

export function Unlock(): ReactNode {
  const t = useTranslations("account.unlock");
  const { session } = useSession();
  const [stay, setStay] = useState(false);

  async function unlock(proof: Confirmation): Promise<void> {
    await session.unlock(withVaultKey(proof).vault, stay);
  }

  return (
    <Card className="grid gap-x-8 gap-y-4 sm:grid-cols-2">
      <div className="space-y-3">
        <h2 className="font-semibold">{t("title")}</h2>
        <p className="text-sm text-muted-foreground">
          {t.rich("lead", {
            link: (text) => (
              <Link href="/recover" prefetch={false} className="link">
                {text}
              </Link>
            ),
          })}
        </p>
        <StayUnlocked checked={stay} onCheckedChange={setStay} />
      </div>
      <ProofForm needsKey submitLabel={t("submit")} onProof={unlock} />
    </Card>
  );
}
