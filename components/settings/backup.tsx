import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Done, ProofDialog } from "@/components/account/proof-dialog";
import { useSession } from "@/components/account/session-provider";
import { NewPasswordField } from "@/components/password/new-password-field";
import { PasswordField } from "@/components/password/password-field";
import { requireStrong } from "@/components/password/require-strong";
import { PageError } from "@/components/shared/errors";
import { saveFile } from "@/components/shared/save-file";
import { Row, Section } from "@/components/shared/section";
import { Field } from "@/components/ui/field";
import { type Confirmation, withVaultKey } from "@/lib/client/account/confirm";
import { exportVault, importEntries } from "@/lib/client/account/transfer";
import { openExport } from "@/lib/crypto/vault/export";

/** Room for about 200,000 links. */
const MAX_IMPORT_BYTES = 64 * 1024 * 1024;

export function Backup(): ReactNode {
  const t = useTranslations("settings.backup");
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
        {t("exported", { count: exported })}
        {tampered > 0 && ` ${t("tampered", { count: tampered })}`}
      </Done>
    );
  }

  async function importAll(proof: Confirmation, close: () => void): Promise<ReactNode> {
    if (!file || file.size > MAX_IMPORT_BYTES) {
      throw new PageError("exportTooLarge");
    }
    const entries = await openExport(new Uint8Array(await file.arrayBuffer()), password);
    const keys = await session.unlock(withVaultKey(proof).vault);
    const { added, alreadyThere, missing } = await importEntries(session.connection, keys, entries);
    return (
      <Done onClose={close}>
        {t("imported", { count: added })}
        {alreadyThere > 0 && ` ${t("alreadyThere", { count: alreadyThere })}`}
        {missing > 0 && ` ${t("missing", { count: missing })}`}
      </Done>
    );
  }

  return (
    <Section title={t("title")}>
      <Row name={t("name")} detail={t("detail")}>
        <ProofDialog
          needsKey
          label={t("export")}
          description={t("exportDescription")}
          submitLabel={t("exportSubmit")}
          validate={() => requireStrong(password)}
          onProof={exportAll}
          onClose={clear}
        >
          <NewPasswordField
            label={t("filePassword")}
            required
            value={password}
            onValueChange={setPassword}
          />
        </ProofDialog>
        <ProofDialog
          needsKey
          label={t("import")}
          description={t("importDescription")}
          submitLabel={t("importSubmit")}
          onProof={importAll}
          onClose={clear}
        >
          <Field label={t("file")}>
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
          <PasswordField label={t("filePassword")} value={password} onValueChange={setPassword} />
        </ProofDialog>
      </Row>
    </Section>
  );
}
