import { type ReactNode, useState } from "react";
import { ErrorAlert } from "@/components/shared/error-alert";
import { Form } from "@/components/shared/form";
import { useAction } from "@/components/shared/use-action";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input, privateField } from "@/components/ui/input";

interface InlineFormProps {
  label: string;
  hint: string;
  submitLabel: string;
  destructive?: boolean;
  /** Returns what to show afterwards. */
  onSubmit: (value: string) => Promise<ReactNode>;
  children?: ReactNode;
}

/** One field and its button. What a destructive one acts on has to be typed. */
export function InlineForm({
  label,
  hint,
  submitLabel,
  destructive,
  onSubmit,
  children,
}: InlineFormProps): ReactNode {
  const [value, setValue] = useState("");
  const [outcome, setOutcome] = useState<ReactNode>();
  const { busy, error, run } = useAction();

  async function submit(): Promise<void> {
    setOutcome(undefined);
    setOutcome(await onSubmit(value));
    setValue("");
  }

  return (
    <Form onSubmit={() => run(submit)}>
      <Field label={label} hint={hint}>
        {(control) => (
          <div className="flex flex-wrap gap-2">
            <Input
              {...control}
              {...privateField}
              dir="auto"
              className="grow basis-32"
              required={destructive}
              value={value}
              onChange={({ target }) => setValue(target.value)}
            />
            <Button type="submit" variant={destructive ? "destructive" : "outline"} busy={busy}>
              {submitLabel}
            </Button>
          </div>
        )}
      </Field>
      {children}
      <ErrorAlert error={error} />
      {outcome}
    </Form>
  );
}
