"use client";

import { Lock, Plus } from "lucide-react";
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
  const { keys, session } = useSession();
  return (
    <div className="space-y-4">
      <PageHeader title="Your links">
        <div className="flex gap-2">
          {keys && (
            <Button variant="outline" onClick={() => session.lock()}>
              <Lock />
              Lock
            </Button>
          )}
          <Link href="/" prefetch={false} className={buttonVariants()}>
            <Plus />
            New link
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
