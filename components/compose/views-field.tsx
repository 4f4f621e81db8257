import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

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
  const t = useTranslations("compose.views");
  const options = Array.from({ length: MAX_VIEWS }, (_, index) => (
    // The server and the browser may disagree on which digits a language uses.
    <option key={index} value={index + 1} suppressHydrationWarning>
      {t("count", { count: index + 1 })}
    </option>
  ));
  return (
    <Field label={t("label")}>
      {(control) => (
        <NativeSelect
          {...control}
          value={value ?? UNLIMITED}
          onChange={({ target }) =>
            onValueChange(target.value === UNLIMITED ? null : Number(target.value))
          }
        >
          {options.slice(0, COMMON)}
          <option value={UNLIMITED}>{t("unlimited")}</option>
          <optgroup label={t("more")}>{options.slice(COMMON)}</optgroup>
        </NativeSelect>
      )}
    </Field>
  );
}
