import { KeyRound } from "lucide-react";
import { type ReactNode, useState } from "react";
import { ActionForm } from "@/components/shared/action-form";
import { Panel } from "@/components/shared/panel";
import { TextField } from "@/components/shared/text-field";
import { privateField } from "@/components/ui/input";
import { hasCode, SealbinError } from "@/lib/protocol/errors";

interface KeyFormProps {
  problem: SealbinError;
  onKey: (key: string) => Promise<void>;
}

export function KeyForm({ problem, onKey }: KeyFormProps): ReactNode {
  const [key, setKey] = useState("");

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
      <ActionForm submitLabel="Continue" onSubmit={submit}>
        <TextField
          {...privateField}
          label="Key"
          hint="Paste the key, which starts with v1, or the whole link."
          required
          autoFocus
          className="font-mono"
          value={key}
          onValueChange={setKey}
        />
      </ActionForm>
    </Panel>
  );
}
