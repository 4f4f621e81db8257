"use client";

import { Lock, Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { useSession } from "@/components/account/session-provider";
import { MailboxList } from "@/components/mailbox/mailbox-list";
import { PageHeader } from "@/components/shared/page-header";
import { Button, buttonVariants } from "@/components/ui/button";
import { InboxCheck } from "@/components/vault/inbox-check";
import { Unlock } from "@/components/vault/unlock";
import { Links } from "./links";

export function Dashboard(): ReactNode {
  const t = useTranslations("dashboard");
  const { keys, session } = useSession();
  return (
    <div className="space-y-4">
      <PageHeader title={t("heading")}>
        <div className="flex flex-wrap gap-2">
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
