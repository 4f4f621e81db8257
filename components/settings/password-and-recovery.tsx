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
  const { connection } = useSession().session;
  const { username } = useAccount().account;
  const [password, setPassword] = useState("");
  return (
    <Section title="Password and recovery">
      <Row name="Password" detail="Changing it signs out your other devices.">
        <ProofDialog
          needsKey
          label="Change password"
          description="Choose a new one, then confirm with the current one."
          submitLabel="Change"
          validate={() => requireStrong(password, username)}
          onProof={async (proof, close) => {
            await changePassword(connection, withVaultKey(proof), password);
            return (
              <Done onClose={close}>
                Your password has been changed, and your other devices are signed out.
              </Done>
            );
          }}
          onClose={() => setPassword("")}
        >
          <NewPasswordField
            label="New password"
            autoComplete="new-password"
            required
            value={password}
            onValueChange={setPassword}
          />
        </ProofDialog>
      </Row>
      <Row
        name="Recovery"
        detail="If you lose your password, your passkeys and the recovery code, the vault is lost."
      >
        <ProofDialog
          needsKey
          label="New recovery code"
          description="You are shown the new code first, and it then replaces the current one."
          submitLabel="Show new code"
          onProof={async (proof, close) => {
            const { code, commit } = await prepareRecoveryCode(connection, withVaultKey(proof));
            return (
              <>
                <RecoveryCode code={code} username={username} />
                <ActionForm
                  submitLabel="Replace the old code"
                  onSubmit={() => commit().then(close)}
                />
              </>
            );
          }}
        />
      </Row>
    </Section>
  );
}
