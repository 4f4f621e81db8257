import { type ReactNode, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { forgetReceipt, keptReceipts } from "@/components/receipt/kept-receipts";
import { ErrorAlert } from "@/components/shared/error-alert";
import { count } from "@/components/shared/format";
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
  const { connection } = useSession().session;
  const [receipts, setReceipts] = useState(keptReceipts);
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
      <p className="text-sm">
        This browser has receipts for {count(receipts.length, "link")} made without your account.
        Add them to follow and revoke them from any device.
      </p>
      <ErrorAlert error={error} />
      <div className="flex gap-2">
        <Button variant="outline" busy={busy} onClick={() => run(adopt)}>
          Add to my vault
        </Button>
        <Button variant="ghost" onClick={() => setReceipts([])}>
          Not now
        </Button>
      </div>
    </Card>
  );
}
