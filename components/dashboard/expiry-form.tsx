import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { type ExpiryChoice, toExpiry, useDefaultExpiry } from "@/components/compose/expiry";
import { ExpiryField } from "@/components/compose/expiry-field";
import { ActionForm } from "@/components/shared/action-form";
import { server } from "@/components/shared/connection";
import { changeExpiry, type OwnSecret } from "@/lib/client/manage";

interface ExpiryFormProps {
  secret: OwnSecret;
  onDone: () => Promise<void>;
}

export function ExpiryForm({ secret, onDone }: ExpiryFormProps): ReactNode {
  const t = useTranslations("dashboard.expiry");
  const [expiry, setExpiry] = useState<ExpiryChoice>(useDefaultExpiry());
  return (
    <ActionForm
      submitLabel={t("submit")}
      onSubmit={() => changeExpiry(server, secret, toExpiry(expiry)).then(onDone)}
    >
      <div className="grid gap-3">
        <ExpiryField value={expiry} onValueChange={setExpiry} />
      </div>
    </ActionForm>
  );
}
