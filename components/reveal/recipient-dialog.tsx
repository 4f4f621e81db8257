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

const REASONS: Record<ReportReason, string> = {
  phishing: "Phishing or a scam",
  malware: "Malware",
  illegal: "Illegal content",
  harassment: "Harassment",
  other: "Something else",
};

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
  const [reason, setReason] = useState<ReportReason>("phishing");
  const [reported, setReported] = useState(false);

  if (kind === "destroy") {
    return (
      <Dialog title="Destroy this secret?" onClose={onClose}>
        <p className="text-sm">
          It is erased from the server and from this page, for everyone. This cannot be undone.
        </p>
        <ActionForm
          submitLabel="Yes, destroy it"
          onSubmit={() => destroySecret(server, link).then(onDestroyed)}
        />
      </Dialog>
    );
  }
  return (
    <Dialog title="Report abuse" onClose={onClose}>
      {reported ? (
        <Alert>Thank you. Whoever runs this server can now see your report.</Alert>
      ) : (
        <ActionForm
          submitLabel="Send report"
          onSubmit={() => reportSecret(server, link, reason).then(() => setReported(true))}
        >
          <Field
            label="Reason"
            hint="The report holds the link's id and this reason. It holds no key, so the operator can erase the secret but not read it."
          >
            {(control) => (
              <NativeSelect
                {...control}
                value={reason}
                onChange={({ target }) => setReason(target.value as ReportReason)}
              >
                {Object.entries(REASONS).map(([value, label]) => (
                  <option key={value} value={value}>
                    {label}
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
