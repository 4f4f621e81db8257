import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ConfirmButton } from "@/components/shared/confirm-button";
import { Row, Section } from "@/components/shared/section";
import { Time } from "@/components/shared/time";
import { Alert } from "@/components/ui/alert";
import { dismissReports, takeDown } from "@/lib/client/admin";
import type { ReportReason } from "@/lib/protocol/admin";
import { ActionButton } from "./action-button";
import type { AdminSectionProps } from "./admin";
import { InlineForm } from "./inline-form";

export function Abuse({ connection, overview, reload }: AdminSectionProps): ReactNode {
  const t = useTranslations("admin.abuse");
  const reasons = useTranslations("reveal.reasons");
  const erase = (target: string): Promise<void> => takeDown(connection, target).then(reload);
  return (
    <Section title={t("title")}>
      {overview.reports.length === 0 && (
        <p className="text-sm text-muted-foreground">{t("empty")}</p>
      )}
      {overview.reports.map(({ secretId, reason, reportedAt, owner, isLive }) => (
        <Row
          key={secretId + reason}
          name={<code dir="ltr">{secretId}</code>}
          detail={
            <>
              {t.rich("reported", {
                reason: reasons(reason as ReportReason),
                time: () => <Time value={reportedAt} />,
              })}{" "}
              {owner ? t.rich("madeBy", { owner: () => <bdi>{owner}</bdi> }) : t("noOwner")}{" "}
              {!isLive && t("ended")}
            </>
          }
        >
          {isLive && (
            <ConfirmButton
              label={t("takeDown.label")}
              question={t("takeDown.question")}
              confirmLabel={t("takeDown.confirm")}
              onConfirm={() => erase(secretId)}
            />
          )}
          <ActionButton onClick={() => dismissReports(connection, secretId).then(reload)}>
            {t("dismiss")}
          </ActionButton>
        </Row>
      ))}
      <InlineForm
        destructive
        label={t("erase.label")}
        hint={t("erase.hint")}
        submitLabel={t("erase.submit")}
        onSubmit={(target) => erase(target).then(() => <Alert>{t("erase.done")}</Alert>)}
      />
    </Section>
  );
}
