"use client";

import { ReceiptText, X } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { BASE_PATH } from "@/components/shared/base-path";
import { ConfirmButton } from "@/components/shared/confirm-button";
import { server } from "@/components/shared/connection";
import { PageHeader } from "@/components/shared/page-header";
import { Loading, Panel } from "@/components/shared/panel";
import { Time } from "@/components/shared/time";
import { useHydrated } from "@/components/shared/use-hydrated";
import { HomeLink } from "@/components/site/home-link";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { getReceipt } from "@/lib/client/manage";
import { formatReceiptLink } from "@/lib/crypto/link";
import { hasCode } from "@/lib/protocol/errors";
import { forgetReceipt, type KeptReceipt, keptReceipts, setKeepsReceipts } from "./kept-receipts";
import { StateBadge } from "./state-badge";

export function ReceiptList(): ReactNode {
  return useHydrated() ? <KeptReceipts /> : <Loading>Loading receipts…</Loading>;
}

function KeptReceipts(): ReactNode {
  const [receipts, setReceipts] = useState(keptReceipts);

  function forget(ids: string[]): void {
    ids.forEach(forgetReceipt);
    setReceipts((shown) => shown.filter(({ id }) => !ids.includes(id)));
  }

  if (receipts.length === 0) {
    return (
      <Panel
        icon={ReceiptText}
        tone="neutral"
        title="No receipts in this browser"
        lead="After you create a link, tick “Keep receipts in this browser” to see here whether it has been opened."
      >
        <HomeLink />
      </Panel>
    );
  }
  return (
    <div className="space-y-4">
      <PageHeader
        title="Receipts"
        lead="Kept in this browser only. They cannot read your secrets."
      />
      <Card>
        <ul className="-my-3 divide-y">
          {receipts.map((receipt) => (
            <ReceiptRow key={receipt.id} receipt={receipt} onForget={() => forget([receipt.id])} />
          ))}
        </ul>
      </Card>
      <ConfirmButton
        label="Forget all"
        question="Remove every receipt from this browser and stop keeping new ones? The secrets stay as they are."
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
  const [badge, setBadge] = useState<ReactNode>();

  useEffect(() => {
    getReceipt(server, receipt).then(
      ({ state }) => setBadge(<StateBadge state={state} />),
      (error) => {
        const isGone = hasCode(error, "not_found");
        if (isGone) forgetReceipt(receipt.id);
        setBadge(<Badge variant="secondary">{isGone ? "Gone" : "Unknown"}</Badge>);
      },
    );
  }, [receipt]);

  return (
    <li className="flex items-center gap-3 py-3">
      <a href={formatReceiptLink(BASE_PATH, receipt)} className="group min-w-0 flex-1 rounded-md">
        <span translate="no" className="block truncate font-medium group-hover:underline">
          <bdi>{receipt.subject || "No subject"}</bdi>
        </span>
        <span className="text-xs text-muted-foreground">
          <Time value={new Date(receipt.keptAt).toISOString()} />
        </span>
      </a>
      {badge}
      <Button variant="ghost" size="icon" onClick={onForget}>
        <X />
        <span className="sr-only">Forget this receipt</span>
      </Button>
    </li>
  );
}
