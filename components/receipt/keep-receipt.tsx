import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { Checkbox } from "@/components/ui/checkbox";
import type { ReceiptLink } from "@/lib/crypto/link";
import { forgetReceipt, keepReceipt, keepsReceipts, setKeepsReceipts } from "./kept-receipts";

export function KeepReceipt({ secret }: { secret: ReceiptLink & { subject: string } }): ReactNode {
  const t = useTranslations("receipt.keep");
  const [keep, setKeep] = useState(keepsReceipts);
  const [refused, setRefused] = useState(false);
  const [isUnlinked] = useState(Boolean(useSession().account));

  useEffect(() => {
    if (keep) keepReceipt(secret, secret.subject, isUnlinked);
    else forgetReceipt(secret.id);
  }, [keep, secret, isUnlinked]);

  return (
    <Checkbox
      label={t("label")}
      hint={refused ? t("refused") : t("hint")}
      checked={keep}
      onCheckedChange={(checked) => {
        const stored = setKeepsReceipts(checked);
        setRefused(!stored);
        setKeep(checked && stored);
      }}
    />
  );
}
