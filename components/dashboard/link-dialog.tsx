import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { ReceiptFacts } from "@/components/receipt/receipt-facts";
import { RevokeButton } from "@/components/receipt/revoke-button";
import { StateBadge } from "@/components/receipt/state-badge";
import { CopyField } from "@/components/shared/copy-field";
import { QrCode } from "@/components/shared/qr-code";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Collapsible } from "@/components/ui/collapsible";
import { Dialog } from "@/components/ui/dialog";
import { revokeMany } from "@/lib/client/account/entries";
import type { VaultRow } from "@/lib/client/account/vault-mirror";
import type { VaultKeys } from "@/lib/crypto/vault/keys";
import { isLive } from "@/lib/protocol/secret-state";
import { ExpiryForm } from "./expiry-form";
import { useLinkOf, useTitleOf } from "./link-row";
import { ReplaceForm } from "./replace-form";

interface LinkDialogProps {
  row: VaultRow;
  keys: VaultKeys | undefined;
  onChanged: () => Promise<void>;
  onClose: () => void;
}

export function LinkDialog({ row, keys, onChanged, onClose }: LinkDialogProps): ReactNode {
  const t = useTranslations("dashboard.dialog");
  const common = useTranslations("common");
  const states = useTranslations("receipt.states");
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

  const title = <bdi translate="no">{useTitleOf(row)}</bdi>;
  if (form && secret && keys) {
    return (
      <Dialog title={title} onClose={onClose}>
        {form === "expiry" ? (
          <ExpiryForm secret={secret} onDone={() => done(t("expiryChanged"))} />
        ) : (
          <ReplaceForm
            row={row}
            secret={secret}
            keys={keys}
            onDone={() => done(t("contentReplaced"))}
          />
        )}
        <Button variant="ghost" className="w-full" onClick={() => setForm(undefined)}>
          {t("back")}
        </Button>
      </Dialog>
    );
  }
  return (
    <Dialog title={title} onClose={onClose}>
      {news && <Alert>{news}</Alert>}
      <p className="flex flex-wrap items-center gap-x-3 gap-y-1 text-sm">
        <StateBadge state={state} />
        {states(`${state}.meaning`)}
      </p>
      {link && (
        <>
          <CopyField label={common("link")} value={link} />
          <Collapsible label={common("qrCode")}>
            <QrCode text={link} />
          </Collapsible>
        </>
      )}
      {(opened || !row.entry) && !secret && isLive(state) && <Alert>{t("noKey")}</Alert>}
      <ReceiptFacts receipt={row} />
      {isLive(state) && (
        <div className="flex flex-wrap gap-2 pt-1">
          {secret && (
            <Button variant="outline" onClick={() => setForm("expiry")}>
              {t("changeExpiry")}
            </Button>
          )}
          {secret && state === "waiting" && (
            <Button variant="outline" onClick={() => setForm("content")}>
              {t("replaceContent")}
            </Button>
          )}
          <RevokeButton onConfirm={() => revokeMany(connection, [row.id]).then(onChanged)} />
        </div>
      )}
    </Dialog>
  );
}
