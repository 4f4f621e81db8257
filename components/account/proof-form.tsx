import { Fingerprint } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useRef, useState } from "react";
import { PasswordField } from "@/components/password/password-field";
import { ErrorAlert } from "@/components/shared/error-alert";
import { Form } from "@/components/shared/form";
import { useAction } from "@/components/shared/use-action";
import { Button } from "@/components/ui/button";
import {
  type Confirmation,
  confirmWithPasskey,
  confirmWithPassword,
} from "@/lib/client/account/confirm";
import { useAccount } from "./require-account";
import { useSession } from "./session-provider";

export interface ProofFormProps {
  submitLabel: string;
  destructive?: boolean;
  /** The work needs the vault key, so only a passkey with PRF will do. */
  needsKey?: boolean;
  /** Checks the other fields before any proof is asked for. */
  validate?: () => Promise<void> | void;
  onProof: (proof: Confirmation) => Promise<unknown>;
  /** Other fields. */
  children?: ReactNode;
}

/** Asks for the vault password or a passkey, then does the work that needed it. */
export function ProofForm({
  submitLabel,
  destructive,
  needsKey,
  validate,
  onProof,
  children,
}: ProofFormProps): ReactNode {
  const t = useTranslations("account");
  const { connection } = useSession().session;
  const { account, reload } = useAccount();
  const [password, setPassword] = useState("");
  const { busy, error, run } = useAction();
  const others = useRef<HTMLDivElement>(null);
  const passkeys = account.passkeys.filter(({ unlocks }) => unlocks || !needsKey);

  function submit(prove: () => Promise<Confirmation>): void {
    if (
      ![...(others.current?.querySelectorAll("input") ?? [])].every((input) =>
        input.reportValidity(),
      )
    )
      return;
    run(async () => {
      await validate?.();
      await onProof(await prove());
      await reload();
    });
  }

  return (
    <Form onSubmit={() => submit(() => confirmWithPassword(connection, password))}>
      {children && (
        <div ref={others} className="space-y-4">
          {children}
        </div>
      )}
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={account.username} />
      <PasswordField
        label={t("fields.vaultPassword")}
        autoComplete="current-password"
        value={password}
        onValueChange={setPassword}
      />
      <ErrorAlert error={error} />
      <div className="flex flex-wrap gap-2 *:max-sm:grow">
        <Button type="submit" variant={destructive ? "destructive" : "default"} busy={busy}>
          {submitLabel}
        </Button>
        {passkeys.length > 0 && (
          <Button
            variant="outline"
            onClick={() => submit(() => confirmWithPasskey(connection, { ...account, passkeys }))}
          >
            <Fingerprint />
            {t("proof.usePasskey")}
          </Button>
        )}
      </div>
    </Form>
  );
}
