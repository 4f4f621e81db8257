import { Plus } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useEffect, useState } from "react";
import { KeepReceipt } from "@/components/receipt/keep-receipt";
import { REVOKE } from "@/components/receipt/state-badge";
import { ConfirmButton } from "@/components/shared/confirm-button";
import { server } from "@/components/shared/connection";
import { copyText } from "@/components/shared/copy-button";
import { CopyField } from "@/components/shared/copy-field";
import { count } from "@/components/shared/format";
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
  const base = useLinkBase();
  const { full, short, split } = formatLinks(base, shared);
  const receiptLink = formatReceiptLink(base, shared);
  const [copied, setCopied] = useState(false);
  const [revoked, setRevoked] = useState(false);
  useEffect(() => void copyText(full).then(setCopied), [full]);

  const { maxViews, expiresAt, password } = shared;
  const views =
    maxViews === null ? "any number of times" : maxViews === 1 ? "once" : count(maxViews, "time");
  return (
    <div className="space-y-4">
      <PageHeader
        title="Your link is ready"
        lead={
          <>
            It can be opened {views}, until <Time value={expiresAt} />.
          </>
        }
      />
      <Card className="flex gap-6 max-sm:flex-col">
        <div className="min-w-0 flex-1 space-y-4">
          <CopyField
            primary
            label="Link"
            value={full}
            hint={
              <span role="status">
                {copied && (
                  <strong className="font-medium text-primary">Copied to your clipboard. </strong>
                )}
                {password
                  ? "Send the password another way, such as by phone."
                  : "Anyone who has it can open the secret."}
              </span>
            }
          />
          <CopyField label="Short link" value={short} />
          {password && (
            <Collapsible label="Show the password">
              <CopyField
                label="Password"
                value={password}
                hint="It is not stored anywhere, so this is the last chance to see it."
              />
            </Collapsible>
          )}
          <Collapsible label="Send the link and its key separately">
            <CopyField label="Link without key" value={split.link} />
            <CopyField
              label="Key"
              value={split.key}
              hint="The recipient is asked for it. Neither half opens anything alone."
            />
          </Collapsible>
        </div>
        <div className="max-sm:self-center">
          <QrCode text={full} />
        </div>
      </Card>
      {shared.noTrace ? (
        <Card className="space-y-3">
          <p className="text-sm">
            It leaves no trace, so there is no receipt. You can revoke it while this page is open.
          </p>
          {revoked ? (
            <Alert>It has been erased.</Alert>
          ) : (
            <ConfirmButton
              {...REVOKE}
              onConfirm={() => revokeSecret(server, shared).then(() => setRevoked(true))}
            />
          )}
        </Card>
      ) : (
        <Card className="space-y-4">
          <CopyField
            label="Receipt link"
            value={receiptLink}
            hint="Keep this one for yourself. It shows when the secret is opened and can revoke it, but cannot read it."
          >
            <a
              href={receiptLink}
              target="_blank"
              className={buttonVariants({ variant: "outline" })}
            >
              Open <span className="sr-only">receipt</span>
            </a>
          </CopyField>
          {shared.webhookSecret && <SigningSecret value={shared.webhookSecret} />}
          {shared.inVault ? (
            <p className="text-sm">
              Saved to your vault.{" "}
              <Link href="/dashboard" className="link">
                See all your links
              </Link>
            </p>
          ) : (
            <KeepReceipt secret={shared} />
          )}
        </Card>
      )}
      <Button variant="ghost" onClick={onDone}>
        <Plus />
        Share another secret
      </Button>
    </div>
  );
}
