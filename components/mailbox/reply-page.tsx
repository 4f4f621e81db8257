"use client";

import { Check } from "lucide-react";
import { type ReactNode, useState } from "react";
import { server } from "@/components/shared/connection";
import { PageHeader } from "@/components/shared/page-header";
import { Loading, Panel } from "@/components/shared/panel";
import { useLoaded } from "@/components/shared/use-loaded";
import { Card } from "@/components/ui/card";
import { readRequest } from "@/lib/client/mailbox/link-holder";
import type { SecretLink } from "@/lib/crypto/link";
import { LetterForm } from "./letter-form";
import { ExposedNotice, Unusable } from "./notices";
import { useMailboxLink } from "./use-mailbox-link";

export function ReplyPage(): ReactNode {
  const { box, exposed, error } = useMailboxLink("request");
  if (error) return <Unusable reason={error} />;
  return box ? <Reply box={box} exposed={exposed} /> : <Loading>Checking the link…</Loading>;
}

function Reply({ box, exposed }: { box: SecretLink; exposed?: boolean }): ReactNode {
  const { value: request, error } = useLoaded(() => readRequest(server, box));
  const [sent, setSent] = useState(false);
  if (sent)
    return (
      <Panel
        icon={Check}
        title="Your reply has been sent"
        lead="Only whoever made this request can read it. You can close this page."
      />
    );
  if (!request) return error ? <Unusable reason={error} /> : <Loading>Checking the link…</Loading>;
  return (
    <>
      <PageHeader
        title="Someone is asking you for a secret"
        lead="Only they can read your reply. Anyone can make such a link, so be sure who sent it."
      />
      <Card className="space-y-4">
        {exposed && <ExposedNotice />}
        <blockquote
          dir="auto"
          translate="no"
          className="max-h-60 overflow-y-auto border-s-2 border-primary ps-3 wrap-anywhere whitespace-pre-wrap"
        >
          {request.prompt}
        </blockquote>
        <LetterForm
          to={{ box, publicKey: request.publicKey }}
          submitLabel="Send reply"
          onSent={() => setSent(true)}
        />
      </Card>
    </>
  );
}
