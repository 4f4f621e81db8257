import { Plus } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { KeepReceipt } from "@/components/receipt/keep-receipt";
import { RevokeButton } from "@/components/receipt/revoke-button";
import { server } from "@/components/shared/connection";
import { copyText } from "@/components/shared/copy-button";
import { CopyField } from "@/components/shared/copy-field";

import { PageHeader } from "@/components/shared/page-header";
import { QrCode } from "@/components/shared/qr-code";
import { Time } from "@/components/shared/time";
import { useLinkBase } from "@/components/site/site-provider";
import { Alert } from "@/components/ui/alert";
import { Button, buttonVariants } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Collapsible } from "@/components/ui/collapsible";
import { SigningSecret } from "@/components/webhooks/fields";
import type { CreatedSecret } from "@/lib/client/create";
import { revokeSecret } from "@/lib/client/manage";
import { formatLinks, formatReceiptLink } from "@/lib/crypto/link";

export interface Shared extends CreatedSecret {
  subject: string;
  password: string;
  inVault: boolean;
  noTrace: boolean;
}

interface SharedLinkProps {
  shared: Shared;
  onDone: () => void;
}

export function SharedLink({ shared, onDone }: SharedLinkProps): ReactNode {
  const t = useTranslations("compose.ready");
  const common = useTranslations("common");
  const base = useLinkBase();
  const { full, short, split } = formatLinks(base, shared);
  const receiptLink = formatReceiptLink(base, shared);
  const [copied, setCopied] = useState(false);
  const [revoked, setRevoked] = useState(false);
  useEffect(() => void copyText(full).then(setCopied), [full]);

  const { maxViews, expiresAt, password } = shared;
  const time = (): ReactNode => <Time value={expiresAt} />;
  return (
    <div className="space-y-4">
      <PageHeader
        title={t("title")}
        lead={
          maxViews === null ? t.rich("unlimited", { time }) : t.rich("views", { maxViews, time })
        }
      />
      <Card className="flex gap-6 max-sm:flex-col">
        <div className="min-w-0 flex-1 space-y-4">
          <CopyField
            primary
            label={common("link")}
            value={full}
            hint={
              <span role="status">
                {copied && <strong className="font-medium text-primary">{t("copied")} </strong>}
                {t(password ? "sendPassword" : "anyone")}
              </span>
            }
          />
          <CopyField label={t("shortLink")} value={short} />
          {password && (
            <Collapsible label={t("showPassword")}>
              <CopyField label={common("password")} value={password} hint={t("passwordHint")} />
            </Collapsible>
          )}
          <Collapsible label={t("split")}>
            <CopyField label={t("withoutKey")} value={split.link} />
            <CopyField label={common("key")} value={split.key} hint={t("keyHint")} />
          </Collapsible>
        </div>
        <div className="max-sm:self-center">
          <QrCode text={full} />
        </div>
      </Card>
      {shared.noTrace ? (
        <Card className="space-y-3">
          <p className="text-sm">{t("noTrace")}</p>
          {revoked ? (
            <Alert>{t("erased")}</Alert>
          ) : (
            <RevokeButton
              onConfirm={() => revokeSecret(server, shared).then(() => setRevoked(true))}
            />
          )}
        </Card>
      ) : (
        <Card className="space-y-4">
          <CopyField label={t("receiptLink")} value={receiptLink} hint={t("receiptHint")}>
            <a
              href={receiptLink}
              target="_blank"
              className={buttonVariants({ variant: "outline" })}
            >
              {t.rich("openReceipt", { hidden: (text) => <span className="sr-only">{text}</span> })}
            </a>
          </CopyField>
          {shared.webhookSecret && <SigningSecret value={shared.webhookSecret} />}
          {shared.inVault ? (
            <p className="text-sm">
              {t("inVault")}{" "}
              <Link href="/dashboard" className="link">
                {t("seeAll")}
              </Link>
            </p>
          ) : (
            <KeepReceipt secret={shared} />
          )}
        </Card>
      )}
      <Button variant="ghost" onClick={onDone}>
        <Plus />
        {t("another")}
      </Button>
    </div>
  );
}
