import { type ReactNode, useState } from "react";
import { ProofDialog } from "@/components/account/proof-dialog";
import { RecoveryCode } from "@/components/account/recovery-code";
import { useAccount } from "@/components/account/require-account";
import { useSession } from "@/components/account/session-provider";
import { NewPasswordField } from "@/components/password/new-password-field";
import { requireStrong } from "@/components/password/require-strong";
import { Alert } from "@/components/ui/alert";
import { withVaultKey } from "@/lib/client/account/confirm";
import { changePassword, replaceRecoveryCode } from "@/lib/client/account/settings";
import { Row, Section } from "./section";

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
          onProof={async (proof) => {
            await changePassword(connection, withVaultKey(proof), password);
            return (
              <Alert>Your password has been changed, and your other devices are signed out.</Alert>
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
          description="Your current code stops working at once."
          submitLabel="Replace code"
          onProof={async (proof) => (
            <RecoveryCode
              code={await replaceRecoveryCode(connection, withVaultKey(proof))}
              username={username}
            />
          )}
        />
      </Row>
    </Section>
  );
}
