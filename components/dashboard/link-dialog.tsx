import { type ReactNode, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { ReceiptFacts } from "@/components/receipt/receipt-facts";
import { isLive, REVOKE, StateBadge, STATES } from "@/components/receipt/state-badge";
import { ConfirmButton } from "@/components/shared/confirm-button";
import { CopyField } from "@/components/shared/copy-field";
import { QrCode } from "@/components/shared/qr-code";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Collapsible } from "@/components/ui/collapsible";
import { Dialog } from "@/components/ui/dialog";
import { revokeMany } from "@/lib/client/account/entries";
import type { VaultRow } from "@/lib/client/account/vault-mirror";
import type { VaultKeys } from "@/lib/crypto/vault/keys";
import { ExpiryForm } from "./expiry-form";
import { titleOf, useLinkOf } from "./link-row";
import { ReplaceForm } from "./replace-form";

interface LinkDialogProps {
  row: VaultRow;
  keys: VaultKeys | undefined;
  onChanged: () => Promise<void>;
  onClose: () => void;
}

export function LinkDialog({ row, keys, onChanged, onClose }: LinkDialogProps): ReactNode {
  const { connection } = useSession().session;
  const [form, setForm] = useState<"expiry" | "content">();
  const [news, setNews] = useState<string>();
  const link = useLinkOf(row);
  const { opened, state } = row;
  const secret = opened?.linkKey && { ...opened, linkKey: opened.linkKey };

  async function done(message: string): Promise<void> {
    await onChanged();
    setNews(message);
    setForm(undefined);
  }

  const title = <bdi translate="no">{titleOf(row)}</bdi>;
  if (form && secret && keys) {
    return (
      <Dialog title={title} onClose={onClose}>
        {form === "expiry" ? (
          <ExpiryForm secret={secret} onDone={() => done("The expiry has been changed.")} />
        ) : (
          <ReplaceForm
            row={row}
            secret={secret}
            keys={keys}
            onDone={() => done("The content has been replaced. The link is the same.")}
          />
        )}
        <Button variant="ghost" className="w-full" onClick={() => setForm(undefined)}>
          Back
        </Button>
      </Dialog>
    );
  }
  return (
    <Dialog title={title} onClose={onClose}>
      {news && <Alert>{news}</Alert>}
      <p className="flex flex-wrap items-center gap-x-3 gap-y-1 text-sm">
        <StateBadge state={state} />
        {STATES[state].meaning}
      </p>
      {link && (
        <>
          <CopyField label="Link" value={link} />
          <Collapsible label="QR code">
            <QrCode text={link} />
          </Collapsible>
        </>
      )}
      {(opened || !row.entry) && !secret && isLive(state) && (
        <Alert>
          Your vault does not have this link’s key: it came from a receipt, or from a client that
          sent none. You can follow and revoke it, but not copy or change it.
        </Alert>
      )}
      <ReceiptFacts receipt={row} />
      {isLive(state) && (
        <div className="flex flex-wrap gap-2 pt-1">
          {secret && (
            <Button variant="outline" onClick={() => setForm("expiry")}>
              Change expiry
            </Button>
          )}
          {secret && state === "waiting" && (
            <Button variant="outline" onClick={() => setForm("content")}>
              Replace content
            </Button>
          )}
          <ConfirmButton
            {...REVOKE}
            onConfirm={() => revokeMany(connection, [row.id]).then(onChanged)}
          />
        </div>
      )}
    </Dialog>
  );
}
