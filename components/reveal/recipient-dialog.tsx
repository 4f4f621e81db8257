import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { ActionForm } from "@/components/shared/action-form";
import { server } from "@/components/shared/connection";
import { Alert } from "@/components/ui/alert";
import { Dialog } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { NativeSelect } from "@/components/ui/native-select";
import { destroySecret, reportSecret } from "@/lib/client/recipient";
import type { SecretLink } from "@/lib/crypto/link";
import type { ReportReason } from "@/lib/protocol/admin";
import { REPORT_REASONS } from "@/lib/protocol/limits";

export interface RecipientDialogProps {
  kind: "report" | "destroy";
  link: SecretLink;
  onDestroyed: () => void;
  onClose: () => void;
}

export function RecipientDialog({
  kind,
  link,
  onDestroyed,
  onClose,
}: RecipientDialogProps): ReactNode {
  const t = useTranslations("reveal");
  const [reason, setReason] = useState<ReportReason>("phishing");
  const [reported, setReported] = useState(false);

  if (kind === "destroy") {
    return (
      <Dialog title={t("destroy.title")} onClose={onClose}>
        <p className="text-sm">{t("destroy.warning")}</p>
        <ActionForm
          submitLabel={t("destroy.confirm")}
          onSubmit={() => destroySecret(server, link).then(onDestroyed)}
        />
      </Dialog>
    );
  }
  return (
    <Dialog title={t("report.title")} onClose={onClose}>
      {reported ? (
        <Alert>{t("report.thanks")}</Alert>
      ) : (
        <ActionForm
          submitLabel={t("report.send")}
          onSubmit={() => reportSecret(server, link, reason).then(() => setReported(true))}
        >
          <Field label={t("report.reason")} hint={t("report.hint")}>
            {(control) => (
              <NativeSelect
                {...control}
                value={reason}
                onChange={({ target }) => setReason(target.value as ReportReason)}
              >
                {REPORT_REASONS.map((value) => (
                  <option key={value} value={value}>
                    {t(`reasons.${value}`)}
                  </option>
                ))}
              </NativeSelect>
            )}
          </Field>
        </ActionForm>
      )}
    </Dialog>
  );
}
