"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { SignInFirst } from "@/components/account/sign-in-first";
import { type ExpiryChoice, toExpiry, useDefaultExpiry } from "@/components/compose/expiry";
import { ExpiryField } from "@/components/compose/expiry-field";
import { ActionForm } from "@/components/shared/action-form";
import { PageError } from "@/components/shared/errors";
import { PageHeader } from "@/components/shared/page-header";
import { TextField } from "@/components/shared/text-field";
import { useHydrated } from "@/components/shared/use-hydrated";
import { useSite } from "@/components/site/site-provider";
import { Card } from "@/components/ui/card";
import { Checkbox } from "@/components/ui/checkbox";
import { privateField } from "@/components/ui/input";
import { createHandover, createRequest } from "@/lib/client/mailbox/owner";
import { MAX_PROMPT_CHARACTERS, MAX_SUBJECT_CHARACTERS } from "@/lib/protocol/limits";
import type { MailboxKind } from "@/lib/protocol/mailboxes";
import { keepMailbox, type KnownMailbox } from "./kept";
import { MailboxList } from "./mailbox-list";
import { OwnMailboxView } from "./own-mailbox-view";

const FIELD_RULES = {
  request: { required: true, maxLength: MAX_PROMPT_CHARACTERS },
  handover: { maxLength: MAX_SUBJECT_CHARACTERS },
};

export function NewMailbox({ kind }: { kind: MailboxKind }): ReactNode {
  const t = useTranslations("mailbox.new");
  const { account, keys, session } = useSession();
  const { policy } = useSite();
  const [subject, setSubject] = useState("");
  const [expiry, setExpiry] = useState<ExpiryChoice>(useDefaultExpiry());
  const [many, setMany] = useState(false);
  const [made, setMade] = useState<KnownMailbox>();
  // Locking or signing out drops a key that belongs to the vault.
  const access = `${account?.id} ${Boolean(keys)}`;
  const [lastAccess, setLastAccess] = useState(access);
  if (access !== lastAccess) {
    setLastAccess(access);
    if (!made?.isLocal) setMade(undefined);
  }
  const hydrated = useHydrated();

  async function create(): Promise<void> {
    const vault = session.vaultWriter();
    const created = await (kind === "request"
      ? createRequest(session.connection, { prompt: subject, many, ...toExpiry(expiry) }, vault)
      : createHandover(session.connection, subject, toExpiry(expiry), vault));
    const box = { ...created, kind, subject, isLocal: !vault };
    if (!vault && !keepMailbox(box)) throw new PageError("requestKeyNotStored");
    setMade(box);
  }

  if (!account && !policy.anonymous) return <SignInFirst />;
  return (
    <div className="space-y-4">
      <PageHeader title={t(`${kind}.title`)} lead={t(`${kind}.lead`)} />
      <Card className="space-y-4">
        {made ? (
          <OwnMailboxView box={made} onGone={() => setMade(undefined)} />
        ) : (
          <ActionForm submitLabel={t(`${kind}.submit`)} onSubmit={create}>
            <TextField
              {...privateField}
              {...FIELD_RULES[kind]}
              label={t(`${kind}.label`)}
              hint={t(`${kind}.hint`)}
              dir="auto"
              value={subject}
              onValueChange={setSubject}
            />
            <div className="grid gap-3">
              <ExpiryField value={expiry} onValueChange={setExpiry} />
            </div>
            {kind === "request" && (
              <Checkbox label={t("request.many")} checked={many} onCheckedChange={setMany} />
            )}
          </ActionForm>
        )}
      </Card>
      {hydrated && !made && <MailboxList />}
    </div>
  );
}
