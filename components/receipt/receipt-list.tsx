"use client";

import { ReceiptText, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { BASE_PATH } from "@/components/shared/base-path";
import { ConfirmButton } from "@/components/shared/confirm-button";
import { server } from "@/components/shared/connection";
import { PageHeader } from "@/components/shared/page-header";
import { Loading, Panel } from "@/components/shared/panel";
import { Time } from "@/components/shared/time";
import { useHydrated } from "@/components/shared/use-hydrated";
import { HomeLink } from "@/components/site/home-link";
import { useLoaded } from "@/components/shared/use-loaded";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { getReceipt } from "@/lib/client/manage";
import { formatReceiptLink } from "@/lib/crypto/link";
import { hasCode } from "@/lib/protocol/errors";
import type { SecretState } from "@/lib/protocol/secret-state";
import { forgetReceipt, type KeptReceipt, keptReceipts, setKeepsReceipts } from "./kept-receipts";
import { StateBadge } from "./state-badge";

export function ReceiptList(): ReactNode {
  const t = useTranslations("receipt.list");
  return useHydrated() ? <KeptReceipts /> : <Loading>{t("loading")}</Loading>;
}

function KeptReceipts(): ReactNode {
  const t = useTranslations("receipt.list");
  const [receipts, setReceipts] = useState(keptReceipts);

  function forget(ids: string[]): void {
    ids.forEach(forgetReceipt);
    setReceipts((shown) => shown.filter(({ id }) => !ids.includes(id)));
  }

  if (receipts.length === 0) {
    return (
      <Panel icon={ReceiptText} tone="neutral" title={t("empty.title")} lead={t("empty.lead")}>
        <HomeLink />
      </Panel>
    );
  }
  return (
    <div className="space-y-4">
      <PageHeader title={t("title")} lead={t("lead")} />
      <Card>
        <ul className="-my-3 divide-y">
          {receipts.map((receipt) => (
            <ReceiptRow key={receipt.id} receipt={receipt} onForget={() => forget([receipt.id])} />
          ))}
        </ul>
      </Card>
      <ConfirmButton
        label={t("forgetAll.label")}
        question={t("forgetAll.question")}
        confirmLabel={t("forgetAll.confirm")}
        onConfirm={() => {
          setKeepsReceipts(false);
          forget(receipts.map(({ id }) => id));
          return Promise.resolve();
        }}
      />
    </div>
  );
}

function ReceiptRow({
  receipt,
  onForget,
}: {
  receipt: KeptReceipt;
  onForget: () => void;
}): ReactNode {
  const t = useTranslations("receipt.list");
  const { value, error } = useLoaded(async (): Promise<SecretState | "gone"> => {
    try {
      return (await getReceipt(server, receipt)).state;
    } catch (failure) {
      if (!hasCode(failure, "not_found")) throw failure;
      forgetReceipt(receipt.id);
      return "gone";
    }
  });
  const status = error ? "unknown" : value;

  return (
    <li className="flex items-center gap-3 py-3">
      <a href={formatReceiptLink(BASE_PATH, receipt)} className="group min-w-0 flex-1 rounded-md">
        <span translate="no" className="block truncate font-medium group-hover:underline">
          <bdi>{receipt.subject || t("noSubject")}</bdi>
        </span>
        <span className="text-xs text-muted-foreground">
          <Time value={new Date(receipt.keptAt).toISOString()} />
        </span>
      </a>
      {status === "gone" || status === "unknown" ? (
        <Badge variant="secondary">{t(status)}</Badge>
      ) : (
        status && <StateBadge state={status} />
      )}
      <Button variant="ghost" size="icon" onClick={onForget}>
        <X />
        <span className="sr-only">{t("forget")}</span>
      </Button>
    </li>
  );
}
