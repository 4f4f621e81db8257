import type { ComponentProps, ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { PasswordInput } from "./password-input";

interface PasswordFieldProps extends ComponentProps<typeof PasswordInput> {
  label: string;
  hint?: string;
  aside?: ReactNode;
}

/** For a password that already exists. */
export function PasswordField({ label, hint, aside, ...input }: PasswordFieldProps): ReactNode {
  return (
    <Field label={label} hint={hint} aside={aside}>
      {(control) => <PasswordInput required {...control} {...input} />}
    </Field>
  );
}
