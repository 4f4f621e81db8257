import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Done, ProofDialog } from "@/components/account/proof-dialog";
import { useSession } from "@/components/account/session-provider";
import { ConfirmButton } from "@/components/shared/confirm-button";
import { CopyField } from "@/components/shared/copy-field";
import { ErrorAlert } from "@/components/shared/error-alert";
import { TextField } from "@/components/shared/text-field";
import { Time } from "@/components/shared/time";
import { useLoaded } from "@/components/shared/use-loaded";
import { Row, Section } from "@/components/shared/section";
import { Field } from "@/components/ui/field";
import { NativeSelect } from "@/components/ui/native-select";
import { addApiKey, listApiKeys, revokeApiKey } from "@/lib/client/account/automation";
import { withVaultKey } from "@/lib/client/account/confirm";
import { DAY, MAX_NAME_CHARACTERS } from "@/lib/protocol/limits";

const LIFETIME_DAYS = [7, 30, 90];

export function ApiKeys(): ReactNode {
  const t = useTranslations("settings");
  const { connection } = useSession().session;
  const { value: items, error, reload } = useLoaded(() => listApiKeys(connection));
  const [name, setName] = useState("");
  const [days, setDays] = useState("90");

  return (
    <Section title={t("apiKeys.title")}>
      {items?.map(({ id, name, expiresAt, lastUsedAt }) => (
        <Row
          key={id}
          name={<bdi>{name}</bdi>}
          detail={
            <>
              {expiresAt
                ? t.rich("apiKeys.goodUntil", { time: () => <Time value={expiresAt} /> })
                : t("apiKeys.neverExpires")}{" "}
              {lastUsedAt
                ? t.rich("apiKeys.lastUsed", { time: () => <Time value={lastUsedAt} /> })
                : t("apiKeys.neverUsed")}
            </>
          }
        >
          <ConfirmButton
            label={t("apiKeys.revoke")}
            question={t("apiKeys.revokeQuestion")}
            confirmLabel={t("apiKeys.revokeConfirm")}
            onConfirm={() => revokeApiKey(connection, id).then(reload)}
          />
        </Row>
      ))}
      <Row name={t("apiKeys.newName")} detail={t("apiKeys.newDetail")}>
        <ProofDialog
          needsKey
          label={t("apiKeys.create")}
          description={t("apiKeys.createDescription")}
          submitLabel={t("apiKeys.createSubmit")}
          onClose={() => setName("")}
          onProof={async (proof, close) => {
            const key = await addApiKey(connection, withVaultKey(proof), {
              name,
              expiresIn: Number(days) * DAY || null,
            });
            await reload();
            return (
              <>
                <CopyField label={t("apiKeys.key")} value={key} />
                <Done onClose={close}>{t("apiKeys.shownOnce")}</Done>
              </>
            );
          }}
        >
          <TextField
            label={t("name")}
            placeholder={t("apiKeys.namePlaceholder")}
            required
            dir="auto"
            autoComplete="off"
            maxLength={MAX_NAME_CHARACTERS}
            value={name}
            onValueChange={setName}
          />
          <Field label={t("apiKeys.expires")}>
            {(control) => (
              <NativeSelect
                {...control}
                value={days}
                onChange={({ target }) => setDays(target.value)}
              >
                {LIFETIME_DAYS.map((days) => (
                  <option key={days} value={days}>
                    {t("apiKeys.inDays", { days })}
                  </option>
                ))}
                <option value={365}>{t("apiKeys.inOneYear")}</option>
                <option value="never">{t("apiKeys.never")}</option>
              </NativeSelect>
            )}
          </Field>
        </ProofDialog>
      </Row>
      <ErrorAlert error={error} />
    </Section>
  );
}
