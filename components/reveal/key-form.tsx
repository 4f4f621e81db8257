import { KeyRound } from "lucide-react";
import { type ReactNode, useState } from "react";
import { ErrorAlert } from "@/components/shared/error-alert";
import { Form } from "@/components/shared/form";
import { Panel } from "@/components/shared/panel";
import { useAction } from "@/components/shared/use-action";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input, privateField } from "@/components/ui/input";
import { hasCode, SealbinError } from "@/lib/protocol/errors";

interface KeyFormProps {
  problem: SealbinError;
  onKey: (key: string) => Promise<void>;
}

export function KeyForm({ problem, onKey }: KeyFormProps): ReactNode {
  const [key, setKey] = useState("");
  const { busy, error, run } = useAction();

  async function submit(): Promise<void> {
    await onKey(key).catch((failure: unknown) => {
      if (!hasCode(failure, "key_missing", "key_incomplete")) throw failure;
      throw new SealbinError(
        failure.code,
        "That is not a whole key. It starts with v1 and has 54 characters.",
      );
    });
  }

  const isMissing = problem.code === "key_missing";
  return (
    <Panel
      icon={KeyRound}
      tone={isMissing ? "accent" : "warning"}
      title={isMissing ? "This link needs its key" : "This link is damaged"}
      lead={
        isMissing
          ? "The key is missing: it was sent to you separately, or cut off on the way. No view was used."
          : `${problem.message} No view was used.`
      }
    >
      <Form onSubmit={() => run(submit)}>
        <Field label="Key" hint="Paste the key, which starts with v1, or the whole link.">
          {(control) => (
            <Input
              {...control}
              {...privateField}
              required
              autoFocus
              className="font-mono"
              value={key}
              onChange={({ target }) => setKey(target.value)}
            />
          )}
        </Field>
        <ErrorAlert error={error} />
        <Button type="submit" size="lg" busy={busy} className="w-full">
          Continue
        </Button>
      </Form>
    </Panel>
  );
}
