import type { ReactNode } from "react";
import { useSite } from "@/components/site/site-provider";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { NativeSelect } from "@/components/ui/native-select";
import { formatDuration } from "@/lib/protocol/duration";
import { type ExpiryChoice, localTimeIn, presetsUpTo, useDefaultExpiry, zoneName } from "./expiry";

const EXACT = "exact";

interface ExpiryFieldProps {
  value: ExpiryChoice;
  onValueChange: (value: ExpiryChoice) => void;
}

/** Two cells of its parent's grid: the presets, and a full row for an exact time. */
export function ExpiryField({ value, onValueChange }: ExpiryFieldProps): ReactNode {
  const { maxExpirySeconds } = useSite().limits;
  const usual = useDefaultExpiry();
  const isExact = typeof value === "string";
  return (
    <>
      <Field label="Expires">
        {(control) => (
          <NativeSelect
            {...control}
            value={isExact ? EXACT : value}
            onChange={({ target }) =>
              onValueChange(target.value === EXACT ? localTimeIn(usual) : Number(target.value))
            }
          >
            {presetsUpTo(maxExpirySeconds).map((seconds) => (
              <option key={seconds} value={seconds}>
                In {formatDuration(seconds)}
              </option>
            ))}
            <option value={EXACT}>Exact time…</option>
          </NativeSelect>
        )}
      </Field>
      {isExact && (
        <Field label="Date and time" aside={zoneName(value)} className="order-1 col-span-full">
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
