import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { NativeSelect } from "@/components/ui/native-select";
import { DAY } from "@/lib/protocol/limits";
import { EXPIRY_PRESETS, type ExpiryChoice, localTimeIn, zoneName } from "./expiry";

const EXACT = "exact";

interface ExpiryFieldProps {
  value: ExpiryChoice;
  onValueChange: (value: ExpiryChoice) => void;
}

/** Two cells of its parent's grid: the presets, and a full row for an exact time. */
export function ExpiryField({ value, onValueChange }: ExpiryFieldProps): ReactNode {
  const isExact = typeof value === "string";
  return (
    <>
      <Field label="Expires">
        {(control) => (
          <NativeSelect
            {...control}
            value={isExact ? EXACT : value}
            onChange={({ target }) =>
              onValueChange(target.value === EXACT ? localTimeIn(DAY) : Number(target.value))
            }
          >
            {EXPIRY_PRESETS.map(([seconds, label]) => (
              <option key={seconds} value={seconds}>
                In {label}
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
