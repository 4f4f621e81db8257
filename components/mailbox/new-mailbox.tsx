"use client";

import { type ReactNode, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { SignInFirst } from "@/components/account/sign-in-first";
import { type ExpiryChoice, toExpiry, useDefaultExpiry } from "@/components/compose/expiry";
import { ExpiryField } from "@/components/compose/expiry-field";
import { ActionForm } from "@/components/shared/action-form";
import { PageHeader } from "@/components/shared/page-header";
import { TextField } from "@/components/shared/text-field";
import { useHydrated } from "@/components/shared/use-hydrated";
import { useSite } from "@/components/site/site-provider";
import { Card } from "@/components/ui/card";
import { Checkbox } from "@/components/ui/checkbox";
import { privateField } from "@/components/ui/input";
import { createHandover, createRequest } from "@/lib/client/mailbox/owner";
import { SealbinError } from "@/lib/protocol/errors";
import { MAX_PROMPT_CHARACTERS, MAX_SUBJECT_CHARACTERS } from "@/lib/protocol/limits";
import type { MailboxKind } from "@/lib/protocol/mailboxes";
import { keepMailbox, type KnownMailbox } from "./kept";
import { MailboxList } from "./mailbox-list";
import { OwnMailboxView } from "./own-mailbox-view";

const WORDING = {
  request: {
    title: "Ask for a secret",
    lead: "Anyone with your link can reply, and only you can read the reply.",
    field: {
      label: "What are you asking for?",
      hint: "Encrypted. Whoever gets the link sees it.",
      required: true,
      maxLength: MAX_PROMPT_CHARACTERS,
    },
    submit: "Create request",
  },
  handover: {
    title: "Hand over a secret",
    lead: "Send an empty link. Check by voice who accepted it, and only then write the secret.",
    field: {
      label: "Who is it for?",
      hint: "Optional, and only for your own list.",
      maxLength: MAX_SUBJECT_CHARACTERS,
    },
    submit: "Create handover",
  },
};

export function NewMailbox({ kind }: { kind: MailboxKind }): ReactNode {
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
  const { title, lead, field, submit } = WORDING[kind];

  async function create(): Promise<void> {
    const vault = session.vaultWriter();
    const created = await (kind === "request"
      ? createRequest(session.connection, { prompt: subject, many, ...toExpiry(expiry) }, vault)
      : createHandover(session.connection, subject, toExpiry(expiry), vault));
    const box = { ...created, kind, subject, isLocal: !vault };
    if (!vault && !keepMailbox(box)) {
      throw new SealbinError(
        "unsupported",
        "This browser refuses to store the key. Allow storage for this site, or sign in.",
      );
    }
    setMade(box);
  }

  if (!account && !policy.anonymous) return <SignInFirst />;
  return (
    <div className="space-y-4">
      <PageHeader title={title} lead={lead} />
      <Card className="space-y-4">
        {made ? (
          <OwnMailboxView box={made} onGone={() => setMade(undefined)} />
        ) : (
          <ActionForm submitLabel={submit} onSubmit={create}>
            <TextField
              {...privateField}
              {...field}
              dir="auto"
              value={subject}
              onValueChange={setSubject}
            />
            <div className="grid gap-3">
              <ExpiryField value={expiry} onValueChange={setExpiry} />
            </div>
            {kind === "request" && (
              <Checkbox label="Take more than one reply" checked={many} onCheckedChange={setMany} />
            )}
          </ActionForm>
        )}
      </Card>
      {hydrated && !made && <MailboxList />}
    </div>
  );
}
