import { SearchX } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { server } from "@/components/shared/connection";
import { ErrorAlert } from "@/components/shared/error-alert";
import { useDescribeError } from "@/components/shared/errors";
import { PageHeader } from "@/components/shared/page-header";
import { Loading, Panel } from "@/components/shared/panel";
import { usePolling } from "@/components/shared/use-polling";
import { Alert } from "@/components/ui/alert";
import { Card } from "@/components/ui/card";
import { DeliveryLog } from "@/components/webhooks/delivery-log";
import { getReceipt, revokeSecret } from "@/lib/client/manage";
import type { ReceiptLink } from "@/lib/crypto/link";
import { hasCode } from "@/lib/protocol/errors";
import type { Receipt } from "@/lib/protocol/secrets";
import { isLive } from "@/lib/protocol/secret-state";
import { ReceiptFacts } from "./receipt-facts";
import { RevokeButton } from "./revoke-button";
import { StateBadge } from "./state-badge";

export function LiveReceipt({ link, exposed }: { link: ReceiptLink; exposed: boolean }): ReactNode {
  const t = useTranslations("receipt.page");
  const states = useTranslations("receipt.states");
  const describeError = useDescribeError();
  const [receipt, setReceipt] = useState<Receipt>();
  const [error, setError] = useState<unknown>();

  async function refresh(): Promise<void> {
    try {
      const latest = await getReceipt(server, link);
      // A slow reply must not bring an ended secret back.
      setReceipt((known) => (known && !isLive(known.state) ? known : latest));
      setError(undefined);
    } catch (failure) {
      setError(failure);
    }
  }
  const isUnknown = hasCode(error, "not_found");
  usePolling(refresh, !isUnknown && (!receipt || isLive(receipt.state)));

  if (isUnknown) {
    return (
      <Panel icon={SearchX} tone="neutral" title={t("notFound.title")} lead={t("notFound.lead")} />
    );
  }
  const failure = <ErrorAlert error={error ? describeError(error) : undefined} />;
  if (!receipt) return error ? failure : <Loading>{t("loading")}</Loading>;

  return (
    <>
      <PageHeader title={t("title")} lead={t("lead")} />
      <Card className="space-y-5">
        {failure}
        {exposed && <Alert variant="warning">{t("exposed")}</Alert>}
        <p role="status" className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <StateBadge state={receipt.state} />
          {states(`${receipt.state}.meaning`)}
        </p>
        <ReceiptFacts receipt={receipt} />
        {isLive(receipt.state) && (
          <RevokeButton onConfirm={() => revokeSecret(server, link).then(refresh)} />
        )}
      </Card>
      {receipt.hasWebhook && (
        <Card className="mt-4 space-y-2">
          <h2 className="font-semibold">{t("webhook")}</h2>
          <DeliveryLog connection={server} webhook={link} />
        </Card>
      )}
    </>
  );
}
