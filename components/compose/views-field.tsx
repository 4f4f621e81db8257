import type { ReactNode } from "react";
import { count } from "@/components/shared/format";
import { Field } from "@/components/ui/field";
import { NativeSelect } from "@/components/ui/native-select";
import { MAX_VIEWS } from "@/lib/protocol/limits";

const UNLIMITED = "unlimited";
const COMMON = 5;

interface ViewsFieldProps {
  /** Null is unlimited. */
  value: number | null;
  onValueChange: (value: number | null) => void;
}

export function ViewsField({ value, onValueChange }: ViewsFieldProps): ReactNode {
  const options = Array.from({ length: MAX_VIEWS }, (_, index) => (
    <option key={index} value={index + 1}>
      {count(index + 1, "view")}
    </option>
  ));
  return (
    <Field label="Views">
      {(control) => (
        <NativeSelect
          {...control}
          value={value ?? UNLIMITED}
          onChange={({ target }) =>
            onValueChange(target.value === UNLIMITED ? null : Number(target.value))
          }
        >
          {options.slice(0, COMMON)}
          <option value={UNLIMITED}>Unlimited</option>
          <optgroup label="More">{options.slice(COMMON)}</optgroup>
        </NativeSelect>
      )}
    </Field>
  );
}
