import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { forgetReceipt, keptReceipts } from "@/components/receipt/kept-receipts";
import { ErrorAlert } from "@/components/shared/error-alert";
import { useAction } from "@/components/shared/use-action";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { saveEntries } from "@/lib/client/account/entries";
import type { VaultKeys } from "@/lib/crypto/vault/keys";

interface AdoptProps {
  keys: VaultKeys;
  onAdopted: () => Promise<void>;
}

/** Offers to move the receipts that this browser kept into the vault. */
export function Adopt({ keys, onAdopted }: AdoptProps): ReactNode {
  const t = useTranslations("dashboard.adopt");
  const { connection } = useSession().session;
  const [receipts, setReceipts] = useState(() =>
    keptReceipts().filter(({ isUnlinked }) => !isUnlinked),
  );
  const { busy, error, run } = useAction();

  async function adopt(): Promise<void> {
    await saveEntries(connection, keys, receipts);
    receipts.forEach(({ id }) => forgetReceipt(id));
    await onAdopted();
    setReceipts([]);
  }

  if (receipts.length === 0) return null;
  return (
    <Card className="space-y-3">
      <p className="text-sm">{t("offer", { count: receipts.length })}</p>
      <ErrorAlert error={error} />
      <div className="flex flex-wrap gap-2">
        <Button variant="outline" busy={busy} onClick={() => run(adopt)}>
          {t("accept")}
        </Button>
        <Button variant="ghost" onClick={() => setReceipts([])}>
          {t("decline")}
        </Button>
      </div>
    </Card>
  );
}
