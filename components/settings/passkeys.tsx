import { useTranslations } from "next-intl";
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

const NAME_FIELD = { maxLength: MAX_NAME_CHARACTERS, autoComplete: "off", dir: "auto" };

export function Passkeys(): ReactNode {
  const t = useTranslations("settings");
  const account = useTranslations("account");
  const { connection } = useSession().session;
  const { passkeys, requirePasskey, viaOidc } = useAccount().account;
  const [name, setName] = useState("");
  return (
    <Section title={t("passkeys.title")}>
      {passkeys.map((passkey) => (
        <PasskeyRow key={passkey.id} passkey={passkey} />
      ))}
      <Row name={t("passkeys.newName")} detail={t("passkeys.newDetail")}>
        <ProofDialog
          needsKey
          label={account("passkey.add")}
          description={t("passkeys.addDescription")}
          submitLabel={t("add")}
          onProof={(proof) =>
            addPasskey(
              connection,
              withVaultKey(proof),
              name.trim() || account("passkey.defaultName"),
            )
          }
          onClose={() => setName("")}
        >
          <TextField
            {...NAME_FIELD}
            label={t("name")}
            placeholder={t("passkeys.namePlaceholder")}
            value={name}
            onValueChange={setName}
          />
        </ProofDialog>
      </Row>
      {passkeys.length > 0 && !viaOidc && (
        <Row
          name={t("passwordSignIn.name")}
          detail={requirePasskey ? t("passwordSignIn.off") : t("passwordSignIn.on")}
        >
          <ProofDialog
            label={requirePasskey ? t("passwordSignIn.allow") : t("passwordSignIn.require")}
            description={
              requirePasskey
                ? t("passwordSignIn.allowDescription")
                : t("passwordSignIn.requireDescription")
            }
            submitLabel={t("passwordSignIn.submit")}
            onProof={(proof) => setRequirePasskey(connection, proof, !requirePasskey)}
          />
        </Row>
      )}
    </Section>
  );
}

function PasskeyRow({ passkey }: { passkey: Passkey }): ReactNode {
  const t = useTranslations("settings");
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
      {unlocks ? t("passkeys.unlocks") : t("passkeys.signsInOnly")}{" "}
      {t.rich(lastUsedAt ? "passkeys.lastUsed" : "passkeys.added", {
        time: () => <Time value={lastUsedAt ?? createdAt} />,
      })}
    </>
  );
  return (
    <Row name={<bdi>{name}</bdi>} detail={detail}>
      <Button variant="outline" onClick={() => setNewName(name)}>
        {t("passkeys.rename")}
      </Button>
      <ProofDialog
        destructive
        label={t("remove")}
        description={t.rich("passkeys.removeDescription", {
          name: () => <bdi className="wrap-anywhere">{name}</bdi>,
        })}
        submitLabel={t("passkeys.removeSubmit")}
        onProof={(proof) => removePasskey(connection, proof, id)}
      />
      {newName !== undefined && (
        <Dialog title={t("passkeys.renameTitle")} onClose={() => setNewName(undefined)}>
          <ActionForm submitLabel={t("passkeys.renameSubmit")} onSubmit={() => rename(newName)}>
            <TextField
              {...NAME_FIELD}
              label={t("name")}
              required
              value={newName}
              onValueChange={setNewName}
            />
          </ActionForm>
        </Dialog>
      )}
    </Row>
  );
}
