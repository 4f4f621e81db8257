import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ErrorAlert } from "./error-alert";
import { Form } from "./form";
import { useAction } from "./use-action";
import { useHydrated } from "./use-hydrated";

interface ActionFormProps {
  submitLabel: string;
  onSubmit: () => Promise<unknown>;
  children?: ReactNode;
}

/** Fields, then what went wrong, then one wide button. */
export function ActionForm({ submitLabel, onSubmit, children }: ActionFormProps): ReactNode {
  const { busy, error, run } = useAction();
  return (
    <Form onSubmit={() => run(onSubmit)}>
      {/* What was typed before the script runs would be undone by it. */}
      <fieldset disabled={!useHydrated()} className="min-w-0 space-y-4">
        {children}
        <ErrorAlert error={error} />
        <Button type="submit" size="lg" busy={busy} className="w-full">
          {submitLabel}
        </Button>
      </fieldset>
    </Form>
  );
}
