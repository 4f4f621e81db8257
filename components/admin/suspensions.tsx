import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Row, Section } from "@/components/shared/section";
import { Checkbox } from "@/components/ui/checkbox";
import { setSuspension } from "@/lib/client/admin";
import { ActionButton } from "./action-button";
import type { AdminSectionProps } from "./admin";
import { InlineForm } from "./inline-form";

export function Suspensions({ connection, overview, reload }: AdminSectionProps): ReactNode {
  const t = useTranslations("admin.suspensions");
  const [revokeSecrets, setRevokeSecrets] = useState(false);
  const change = (username: string, suspended: boolean): Promise<undefined> =>
    setSuspension(connection, { username, suspended, revokeSecrets })
      .then(reload)
      .then(() => undefined);
  return (
    <Section title={t("title")}>
      {overview.suspended.map((username) => (
        <Row key={username} name={<bdi>{username}</bdi>} detail={t("effect")}>
          <ActionButton onClick={() => change(username, false)}>{t("reinstate")}</ActionButton>
        </Row>
      ))}
      <InlineForm
        destructive
        label={t("label")}
        hint={t("hint")}
        submitLabel={t("submit")}
        onSubmit={(username) => change(username, true)}
      >
        <Checkbox
          label={t("revokeSecrets")}
          checked={revokeSecrets}
          onCheckedChange={setRevokeSecrets}
        />
      </InlineForm>
    </Section>
  );
}
