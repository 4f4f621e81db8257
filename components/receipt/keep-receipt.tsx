import { type ReactNode, useEffect, useState } from "react";
import { Checkbox } from "@/components/ui/checkbox";
import type { ReceiptLink } from "@/lib/crypto/link";
import { forgetReceipt, keepReceipt, keepsReceipts, setKeepsReceipts } from "./kept-receipts";

export function KeepReceipt({ secret }: { secret: ReceiptLink & { subject: string } }): ReactNode {
  const [keep, setKeep] = useState(keepsReceipts);
  const [refused, setRefused] = useState(false);

  useEffect(() => {
    if (keep) keepReceipt(secret, secret.subject);
    else forgetReceipt(secret.id);
  }, [keep, secret]);

  return (
    <Checkbox
      label="Keep receipts in this browser"
      hint={
        refused
          ? "This browser refuses to store anything for this site."
          : "This one and later ones are listed under Receipts, with their subjects, for anyone who uses this browser."
      }
      checked={keep}
      onCheckedChange={(checked) => {
        const stored = setKeepsReceipts(checked);
        setRefused(!stored);
        setKeep(checked && stored);
      }}
    />
  );
}
