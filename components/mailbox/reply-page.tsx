"use client";

import { Check } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { server } from "@/components/shared/connection";
import { PageHeader } from "@/components/shared/page-header";
import { Panel } from "@/components/shared/panel";
import { useLoaded } from "@/components/shared/use-loaded";
import { Card } from "@/components/ui/card";
import { readRequest } from "@/lib/client/mailbox/link-holder";
import type { SecretLink } from "@/lib/crypto/link";
import { LetterForm } from "./letter-form";
import { Checking, ExposedNotice, Unusable } from "./notices";
import { useMailboxLink } from "./use-mailbox-link";

export function ReplyPage(): ReactNode {
  const { box, exposed, error } = useMailboxLink("request");
  if (error) return <Unusable reason={error} />;
  return box ? <Reply box={box} exposed={exposed} /> : <Checking />;
}

function Reply({ box, exposed }: { box: SecretLink; exposed?: boolean }): ReactNode {
  const t = useTranslations("mailbox.reply");
  const { value: request, ...loading } = useLoaded(() => readRequest(server, box));
  const [sent, setSent] = useState(false);
  if (sent) return <Panel icon={Check} title={t("sent.title")} lead={t("sent.lead")} />;
  if (!request) return <Checking {...loading} />;
  return (
    <>
      <PageHeader title={t("title")} lead={t("lead")} />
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
          submitLabel={t("submit")}
          onSent={() => setSent(true)}
        />
      </Card>
    </>
  );
}
