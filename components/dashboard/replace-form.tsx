import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { SecretField } from "@/components/compose/secret-field";
import { SubjectField } from "@/components/compose/subject-field";
import { fromContent, toContent } from "@/components/compose/written";
import { PasswordField } from "@/components/password/password-field";
import { ActionForm } from "@/components/shared/action-form";
import { PageError } from "@/components/shared/errors";
import { Checkbox } from "@/components/ui/checkbox";
import { saveEntries } from "@/lib/client/account/entries";
import type { VaultRow } from "@/lib/client/account/vault-mirror";
import { type OwnSecret, replaceContent } from "@/lib/client/manage";
import type { VaultKeys } from "@/lib/crypto/vault/keys";

interface ReplaceFormProps {
  row: VaultRow;
  secret: OwnSecret;
  keys: VaultKeys;
  onDone: () => Promise<void>;
}

export function ReplaceForm({ row, secret, keys, onDone }: ReplaceFormProps): ReactNode {
  const t = useTranslations("dashboard.replace");
  const common = useTranslations("common");
  const options = useTranslations("compose.options");
  const { connection } = useSession().session;
  const [written, setWritten] = useState(fromContent({}));
  const [subject, setSubject] = useState(row.opened?.subject ?? "");
  const [viewOnly, setViewOnly] = useState(false);
  const [password, setPassword] = useState("");

  async function replace(): Promise<void> {
    if (!written.text) throw new PageError("nothingToReplaceWith");
    await replaceContent(
      connection,
      secret,
      { ...toContent(written), subject: subject || undefined, viewOnly: viewOnly || undefined },
      password,
    );
    await saveEntries(connection, keys, [{ ...secret, subject, revision: null }]);
    await onDone();
  }

  return (
    <ActionForm submitLabel={t("submit")} onSubmit={replace}>
      <p className="text-sm text-muted-foreground">{t("lead")}</p>
      <SecretField value={written} onValueChange={setWritten} />
      <SubjectField value={subject} onValueChange={setSubject} />
      <Checkbox
        label={options("viewOnly")}
        hint={options("viewOnlyHint")}
        checked={viewOnly}
        onCheckedChange={setViewOnly}
      />
      {row.kdf && (
        <PasswordField
          label={common("passwordOrPin")}
          hint={t("passwordHint")}
          initiallyShown
          value={password}
          onValueChange={setPassword}
        />
      )}
    </ActionForm>
  );
}
