import { type ReactNode, useState } from "react";
import { Done, ProofDialog } from "@/components/account/proof-dialog";
import { useSession } from "@/components/account/session-provider";
import { NewPasswordField } from "@/components/password/new-password-field";
import { PasswordField } from "@/components/password/password-field";
import { requireStrong } from "@/components/password/require-strong";
import { count } from "@/components/shared/format";
import { saveFile } from "@/components/shared/save-file";
import { Row, Section } from "@/components/shared/section";
import { Field } from "@/components/ui/field";
import { type Confirmation, withVaultKey } from "@/lib/client/account/confirm";
import { exportVault, importEntries } from "@/lib/client/account/transfer";
import { openExport } from "@/lib/crypto/vault/export";
import { SealbinError } from "@/lib/protocol/errors";

/** Room for about 200,000 links. */
const MAX_IMPORT_BYTES = 64 * 1024 * 1024;

export function Backup(): ReactNode {
  const { session } = useSession();
  const [password, setPassword] = useState("");
  const [file, setFile] = useState<File>();

  function clear(): void {
    setPassword("");
    setFile(undefined);
  }

  async function exportAll(proof: Confirmation, close: () => void): Promise<ReactNode> {
    const keys = await session.unlock(withVaultKey(proof).vault);
    const { file, exported, tampered } = await exportVault(session.connection, keys, password);
    saveFile("sealbin-vault.json", file);
    return (
      <Done onClose={close}>
        Exported {count(exported, "link")}.
        {tampered > 0 && ` Left out ${tampered} that failed verification.`}
      </Done>
    );
  }

  async function importAll(proof: Confirmation, close: () => void): Promise<ReactNode> {
    if (!file || file.size > MAX_IMPORT_BYTES) {
      throw new SealbinError("too_large", "Choose a vault export of at most 64 MiB.");
    }
    const entries = await openExport(new Uint8Array(await file.arrayBuffer()), password);
    const keys = await session.unlock(withVaultKey(proof).vault);
    const { added, alreadyThere, missing } = await importEntries(session.connection, keys, entries);
    return (
      <Done onClose={close}>
        Imported {count(added, "link")}.
        {alreadyThere > 0 && ` Already in your vault: ${alreadyThere}.`}
        {missing > 0 && ` Not on this server, or no longer: ${missing}.`}
      </Done>
    );
  }

  return (
    <Section title="Backup">
      <Row
        name="Vault file"
        detail="An encrypted file of your links and their subjects. It holds no secret's content."
      >
        <ProofDialog
          needsKey
          label="Export"
          description="Choose a password for the file. Whoever has both can open your links."
          submitLabel="Download export"
          validate={() => requireStrong(password)}
          onProof={exportAll}
          onClose={clear}
        >
          <NewPasswordField
            label="File password"
            required
            value={password}
            onValueChange={setPassword}
          />
        </ProofDialog>
        <ProofDialog
          needsKey
          label="Import"
          description="Adds the file's links to this vault, if their secrets are on this server."
          submitLabel="Import links"
          onProof={importAll}
          onClose={clear}
        >
          <Field label="Exported file">
            {(control) => (
              <input
                {...control}
                type="file"
                required
                className="w-full text-sm file:me-3 file:h-10 file:rounded-lg file:border file:border-input file:px-4 file:font-medium"
                onChange={({ target }) => setFile(target.files?.[0])}
              />
            )}
          </Field>
          <PasswordField label="File password" value={password} onValueChange={setPassword} />
        </ProofDialog>
      </Row>
    </Section>
  );
}
