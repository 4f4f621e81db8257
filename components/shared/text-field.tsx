import type { ComponentProps, ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";

interface TextFieldProps extends ComponentProps<"input"> {
  label: string;
  hint?: string;
  onValueChange: (value: string) => void;
}

export function TextField({ label, hint, onValueChange, ...input }: TextFieldProps): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <Input {...control} {...input} onChange={({ target }) => onValueChange(target.value)} />
      )}
    </Field>
  );
}
