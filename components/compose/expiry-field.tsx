import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useSite } from "@/components/site/site-provider";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { NativeSelect } from "@/components/ui/native-select";
import { scaleDuration } from "@/lib/protocol/duration";
import { type ExpiryChoice, localTimeIn, presetsUpTo, useDefaultExpiry, zoneName } from "./expiry";

const EXACT = "exact";

interface ExpiryFieldProps {
  value: ExpiryChoice;
  onValueChange: (value: ExpiryChoice) => void;
}

/** Two cells of its parent's grid: the presets, and a full row for an exact time. */
export function ExpiryField({ value, onValueChange }: ExpiryFieldProps): ReactNode {
  const t = useTranslations("compose.expiry");
  const { maxExpirySeconds } = useSite().limits;
  const usual = useDefaultExpiry();
  const isExact = typeof value === "string";
  return (
    <>
      <Field label={t("label")}>
        {(control) => (
          <NativeSelect
            {...control}
            value={isExact ? EXACT : value}
            onChange={({ target }) =>
              onValueChange(target.value === EXACT ? localTimeIn(usual) : Number(target.value))
            }
          >
            {presetsUpTo(maxExpirySeconds).map((seconds) => (
              // The server and the browser may disagree on which digits a language uses.
              <option key={seconds} value={seconds} suppressHydrationWarning>
                {t("in", scaleDuration(seconds))}
              </option>
            ))}
            <option value={EXACT}>{t("exact")}</option>
          </NativeSelect>
        )}
      </Field>
      {isExact && (
        <Field label={t("dateAndTime")} aside={zoneName(value)} className="order-1 col-span-full">
          {(control) => (
            <Input
              {...control}
              type="datetime-local"
              max={localTimeIn(maxExpirySeconds)}
              required
              value={value}
              onChange={({ target }) => onValueChange(target.value)}
            />
          )}
        </Field>
      )}
    </>
  );
}
