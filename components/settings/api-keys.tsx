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

const LIFETIMES = {
  7: "In 7 days",
  30: "In 30 days",
  90: "In 90 days",
  365: "In 1 year",
  never: "Never",
};

export function ApiKeys(): ReactNode {
  const { connection } = useSession().session;
  const { value: items, error, reload } = useLoaded(() => listApiKeys(connection));
  const [name, setName] = useState("");
  const [days, setDays] = useState("90");

  return (
    <Section title="API keys">
      {items?.map(({ id, name, expiresAt, lastUsedAt }) => (
        <Row
          key={id}
          name={<bdi>{name}</bdi>}
          detail={
            <>
              {expiresAt ? (
                <>
                  Good until <Time value={expiresAt} />
                </>
              ) : (
                "Never expires"
              )}
              .{" "}
              {lastUsedAt ? (
                <>
                  Last used <Time value={lastUsedAt} />
                </>
              ) : (
                "Never used"
              )}
              .
            </>
          }
        >
          <ConfirmButton
            label="Revoke key"
            question="Scripts that use this key will stop working at once."
            onConfirm={() => revokeApiKey(connection, id).then(reload)}
          />
        </Row>
      ))}
      <Row
        name="New key"
        detail="Lets the command line, scripts and agents make links that land in your vault."
      >
        <ProofDialog
          needsKey
          label="Create API key"
          description="A key can make secrets in your name. It cannot read your vault or manage your account."
          submitLabel="Create"
          onClose={() => setName("")}
          onProof={async (proof, close) => {
            const key = await addApiKey(connection, withVaultKey(proof), {
              name,
              expiresIn: Number(days) * DAY || null,
            });
            await reload();
            return (
              <>
                <CopyField label="API key" value={key} />
                <Done onClose={close}>Copy it now. It is not shown again.</Done>
              </>
            );
          }}
        >
          <TextField
            label="Name"
            placeholder="Deploy script"
            required
            autoComplete="off"
            maxLength={MAX_NAME_CHARACTERS}
            value={name}
            onValueChange={setName}
          />
          <Field label="Expires">
            {(control) => (
              <NativeSelect
                {...control}
                value={days}
                onChange={({ target }) => setDays(target.value)}
              >
                {Object.entries(LIFETIMES).map(([value, label]) => (
                  <option key={value} value={value}>
                    {label}
                  </option>
                ))}
              </NativeSelect>
            )}
          </Field>
        </ProofDialog>
      </Row>
      <ErrorAlert error={error} />
    </Section>
  );
}
