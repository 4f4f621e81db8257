import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Done, ProofDialog } from "@/components/account/proof-dialog";
import { RecoveryCode } from "@/components/account/recovery-code";
import { useAccount } from "@/components/account/require-account";
import { useSession } from "@/components/account/session-provider";
import { NewPasswordField } from "@/components/password/new-password-field";
import { requireStrong } from "@/components/password/require-strong";
import { ActionForm } from "@/components/shared/action-form";
import { Row, Section } from "@/components/shared/section";
import { withVaultKey } from "@/lib/client/account/confirm";
import { changePassword, prepareRecoveryCode } from "@/lib/client/account/settings";

export function PasswordAndRecovery(): ReactNode {
  const t = useTranslations("settings.passwordAndRecovery");
  const common = useTranslations("common");
  const { connection } = useSession().session;
  const { username } = useAccount().account;
  const [password, setPassword] = useState("");
  return (
    <Section title={t("title")}>
      <Row name={common("password")} detail={t("passwordDetail")}>
        <ProofDialog
          needsKey
          label={t("change")}
          description={t("changeDescription")}
          submitLabel={t("changeSubmit")}
          validate={() => requireStrong(password, username)}
          onProof={async (proof, close) => {
            await changePassword(connection, withVaultKey(proof), password);
            return <Done onClose={close}>{t("changed")}</Done>;
          }}
          onClose={() => setPassword("")}
        >
          <NewPasswordField
            label={t("newPassword")}
            autoComplete="new-password"
            required
            value={password}
            onValueChange={setPassword}
          />
        </ProofDialog>
      </Row>
      <Row name={t("recoveryName")} detail={t("recoveryDetail")}>
        <ProofDialog
          needsKey
          label={t("newCode")}
          description={t("newCodeDescription")}
          submitLabel={t("showCode")}
          onProof={async (proof, close) => {
            const { code, commit } = await prepareRecoveryCode(connection, withVaultKey(proof));
            return (
              <>
                <RecoveryCode code={code} username={username} />
                <ActionForm submitLabel={t("replaceCode")} onSubmit={() => commit().then(close)} />
              </>
            );
          }}
        />
      </Row>
    </Section>
  );
}
