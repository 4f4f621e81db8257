"use client";

import { Lock, Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { useSession } from "@/components/account/session-provider";
import { MailboxList } from "@/components/mailbox/mailbox-list";
import { keptReceipts } from "@/components/receipt/kept-receipts";
import { PageHeader } from "@/components/shared/page-header";
import { useHydrated } from "@/components/shared/use-hydrated";
import { Button, buttonVariants } from "@/components/ui/button";
import { InboxCheck } from "@/components/vault/inbox-check";
import { Unlock } from "@/components/vault/unlock";
import { Links } from "./links";

export function Dashboard(): ReactNode {
  const t = useTranslations("dashboard");
  const receipts = useTranslations("receipt.list");
  const { keys, session } = useSession();
  const hasUnlinked = useHydrated() && keptReceipts().some(({ isUnlinked }) => isUnlinked);
  return (
    <div className="space-y-4">
      <PageHeader title={t("heading")}>
        <div className="flex flex-wrap gap-2">
          {hasUnlinked && (
            <Link
              href="/receipts"
              prefetch={false}
              className={buttonVariants({ variant: "ghost" })}
            >
              {receipts("title")}
            </Link>
          )}
          {keys && (
            <Button variant="outline" onClick={() => session.lock()}>
              <Lock />
              {t("lock")}
            </Button>
          )}
          <Link href="/" prefetch={false} className={buttonVariants()}>
            <Plus />
            {t("newLink")}
          </Link>
        </div>
      </PageHeader>
      {keys ? <InboxCheck keys={keys} /> : <Unlock />}
      <MailboxList />
      {/* Locking starts the list afresh, which drops everything that was decrypted. */}
      <Links key={keys ? "unlocked" : "locked"} keys={keys} />
    </div>
  );
}
