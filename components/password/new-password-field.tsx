import { useTranslations } from "next-intl";
import { type ComponentProps, type ReactNode, useState } from "react";
import { ErrorAlert } from "@/components/shared/error-alert";
import { useAction } from "@/components/shared/use-action";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { PasswordInput } from "./password-input";
import { StrengthMeter } from "./strength-meter";

interface NewPasswordFieldProps extends ComponentProps<typeof PasswordInput> {
  label: string;
  hint?: string;
}

export function NewPasswordField({ label, hint, ...input }: NewPasswordFieldProps): ReactNode {
  const t = useTranslations("account.newPassword");
  const [generations, setGenerations] = useState(0);
  const { error, run } = useAction();

  async function generate(): Promise<void> {
    input.onValueChange((await import("./dictionary")).generatePassphrase());
    setGenerations(generations + 1);
  }

  return (
    <Field
      label={label}
      aside={input.value && <StrengthMeter password={input.value} />}
      hint={hint}
    >
      {(control) => (
        <>
          <div className="flex gap-2">
            {/* A generated password has to be seen to be of use, so each one starts out shown. */}
            <PasswordInput
              key={generations}
              initiallyShown={generations > 0}
              {...control}
              {...input}
            />
            <Button variant="outline" onClick={() => run(generate)}>
              {t("generate")}
            </Button>
          </div>
          <ErrorAlert error={error} />
        </>
      )}
    </Field>
  );
}
