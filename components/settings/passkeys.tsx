import { type ReactNode, useState } from "react";
import { ProofDialog } from "@/components/account/proof-dialog";
import { useAccount } from "@/components/account/require-account";
import { useSession } from "@/components/account/session-provider";
import { ActionForm } from "@/components/shared/action-form";
import { TextField } from "@/components/shared/text-field";
import { Time } from "@/components/shared/time";
import { Row, Section } from "@/components/shared/section";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { withVaultKey } from "@/lib/client/account/confirm";
import {
  addPasskey,
  removePasskey,
  renamePasskey,
  setRequirePasskey,
} from "@/lib/client/account/settings";
import type { Passkey } from "@/lib/protocol/accounts";
import { MAX_NAME_CHARACTERS } from "@/lib/protocol/limits";

const NAME_FIELD = { label: "Name", maxLength: MAX_NAME_CHARACTERS, autoComplete: "off" };

export function Passkeys(): ReactNode {
  const { connection } = useSession().session;
  const { passkeys, requirePasskey, viaOidc } = useAccount().account;
  const [name, setName] = useState("");
  return (
    <Section title="Passkeys">
      {passkeys.map((passkey) => (
        <PasskeyRow key={passkey.id} passkey={passkey} />
      ))}
      <Row
        name="New passkey"
        detail="Sign in with your fingerprint, face, screen lock or security key."
      >
        <ProofDialog
          needsKey
          label="Add a passkey"
          description="Confirm that it is you, and your browser then makes the passkey."
          submitLabel="Add"
          onProof={(proof) => addPasskey(connection, withVaultKey(proof), name.trim() || "Passkey")}
          onClose={() => setName("")}
        >
          <TextField
            {...NAME_FIELD}
            placeholder="Work laptop"
            value={name}
            onValueChange={setName}
          />
        </ProofDialog>
      </Row>
      {passkeys.length > 0 && !viaOidc && (
        <Row
          name="Sign-in by password"
          detail={
            requirePasskey
              ? "Off: signing in takes a passkey. The password still unlocks the vault."
              : "On: your username and vault password are enough to sign in."
          }
        >
          <ProofDialog
            label={requirePasskey ? "Allow the password" : "Require a passkey"}
            description={
              requirePasskey
                ? "Your username and vault password will be enough to sign in again."
                : "The password will no longer sign you in. If you lose your passkeys, only the recovery code will."
            }
            submitLabel="Confirm"
            onProof={(proof) => setRequirePasskey(connection, proof, !requirePasskey)}
          />
        </Row>
      )}
    </Section>
  );
}

function PasskeyRow({ passkey }: { passkey: Passkey }): ReactNode {
  const { connection } = useSession().session;
  const { reload } = useAccount();
  const [newName, setNewName] = useState<string>();
  const { id, name, unlocks, lastUsedAt, createdAt } = passkey;

  async function rename(to: string): Promise<void> {
    await renamePasskey(connection, id, to);
    await reload();
    setNewName(undefined);
  }

  const detail = (
    <>
      {unlocks ? "Signs in and unlocks." : "Signs in, then the password unlocks."}{" "}
      {lastUsedAt ? "Last used" : "Added"} <Time value={lastUsedAt ?? createdAt} />
    </>
  );
  return (
    <Row name={<bdi>{name}</bdi>} detail={detail}>
      <Button variant="outline" onClick={() => setNewName(name)}>
        Rename
      </Button>
      <ProofDialog
        destructive
        label="Remove"
        description={`“${name}” will no longer sign in or unlock. Devices that it signed in stay signed in until you revoke them.`}
        submitLabel="Remove passkey"
        onProof={(proof) => removePasskey(connection, proof, id)}
      />
      {newName !== undefined && (
        <Dialog title="Rename passkey" onClose={() => setNewName(undefined)}>
          <ActionForm submitLabel="Save" onSubmit={() => rename(newName)}>
            <TextField {...NAME_FIELD} required value={newName} onValueChange={setNewName} />
          </ActionForm>
        </Dialog>
      )}
    </Row>
  );
}
