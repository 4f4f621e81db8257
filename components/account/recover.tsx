"use client";

import { LifeBuoy } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { NewPasswordField } from "@/components/password/new-password-field";
import { ActionForm } from "@/components/shared/action-form";
import { server } from "@/components/shared/connection";
import { Panel } from "@/components/shared/panel";
import { TextField } from "@/components/shared/text-field";
import { privateField } from "@/components/ui/input";
import { type Enrolment, prepareRecovery } from "@/lib/client/account/enrol";
import { useEnrol } from "./use-enrol";
import { Welcome } from "./welcome";

/** Also open to a browser that is signed in, but whose user has forgotten the password. */
export function Recover(): ReactNode {
  const [enrolment, setEnrolment] = useState<Enrolment>();
  return enrolment ? <Welcome enrolment={enrolment} /> : <RecoverForm onEnrolled={setEnrolment} />;
}

function RecoverForm({ onEnrolled }: { onEnrolled: (enrolment: Enrolment) => void }): ReactNode {
  const t = useTranslations("account");
  const [code, setCode] = useState("");
  const [password, setPassword] = useState("");
  const enrol = useEnrol((...input) => prepareRecovery(server, ...input));

  async function submit(): Promise<void> {
    onEnrolled(await enrol(code, password));
  }

  return (
    <Panel icon={LifeBuoy} title={t("recover.heading")} lead={t("recover.lead")}>
      <ActionForm submitLabel={t("recover.submit")} onSubmit={submit}>
        <TextField
          {...privateField}
          label={t("fields.recoveryCode")}
          required
          dir="ltr"
          className="font-mono"
          value={code}
          onValueChange={setCode}
        />
        <NewPasswordField
          label={t("recover.newPassword")}
          autoComplete="new-password"
          required
          value={password}
          onValueChange={setPassword}
        />
      </ActionForm>
      <p className="text-sm text-muted-foreground">{t("recover.withoutCode")}</p>
    </Panel>
  );
}
