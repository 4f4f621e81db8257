import { type ReactNode, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { SecretField } from "@/components/compose/secret-field";
import { SubjectField } from "@/components/compose/subject-field";
import { PasswordField } from "@/components/password/password-field";
import { ActionForm } from "@/components/shared/action-form";
import { saveEntries } from "@/lib/client/account/entries";
import type { VaultRow } from "@/lib/client/account/vault-mirror";
import { type OwnSecret, replaceContent } from "@/lib/client/manage";
import type { VaultKeys } from "@/lib/crypto/vault/keys";
import { SealbinError } from "@/lib/protocol/errors";

interface ReplaceFormProps {
  row: VaultRow;
  secret: OwnSecret;
  keys: VaultKeys;
  onDone: () => Promise<void>;
}

export function ReplaceForm({ row, secret, keys, onDone }: ReplaceFormProps): ReactNode {
  const { connection } = useSession().session;
  const [text, setText] = useState("");
  const [subject, setSubject] = useState(row.opened?.subject ?? "");
  const [password, setPassword] = useState("");

  async function replace(): Promise<void> {
    if (!text) throw new SealbinError("invalid_request", "Type or paste the new secret first.");
    await replaceContent(connection, secret, { text, subject: subject || undefined }, password);
    await saveEntries(connection, keys, [{ ...secret, subject, revision: null }]);
    await onDone();
  }

  return (
    <ActionForm submitLabel="Replace" onSubmit={replace}>
      <p className="text-sm text-muted-foreground">
        The link stays the same, and all that it held is replaced. Your vault has no copy of that.
      </p>
      <SecretField value={text} onValueChange={setText} />
      <SubjectField value={subject} onValueChange={setSubject} />
      {row.kdf && (
        <PasswordField
          label="Password or PIN"
          hint="The recipient will need exactly this one. Type the old one to keep it."
          initiallyShown
          value={password}
          onValueChange={setPassword}
        />
      )}
    </ActionForm>
  );
}
