import { KeyRound } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { ActionForm } from "@/components/shared/action-form";
import { PageError, useDescribeError } from "@/components/shared/errors";
import { Panel } from "@/components/shared/panel";
import { TextField } from "@/components/shared/text-field";
import { privateField } from "@/components/ui/input";
import { hasCode, type SealbinError } from "@/lib/protocol/errors";

interface KeyFormProps {
  problem: SealbinError;
  onKey: (key: string) => Promise<void>;
}

export function KeyForm({ problem, onKey }: KeyFormProps): ReactNode {
  const t = useTranslations();
  const describeError = useDescribeError();
  const [key, setKey] = useState("");

  async function submit(): Promise<void> {
    await onKey(key).catch((failure: unknown) => {
      throw hasCode(failure, "key_missing", "key_incomplete")
        ? new PageError("partialKey")
        : failure;
    });
  }

  const isMissing = problem.code === "key_missing";
  return (
    <Panel
      icon={KeyRound}
      tone={isMissing ? "accent" : "warning"}
      title={t(isMissing ? "reveal.key.missingTitle" : "reveal.key.damagedTitle")}
      lead={
        isMissing
          ? t("reveal.key.missing")
          : t("reveal.key.damaged", { problem: describeError(problem) })
      }
    >
      <ActionForm submitLabel={t("common.continue")} onSubmit={submit}>
        <TextField
          {...privateField}
          label={t("common.key")}
          dir="ltr"
          hint={t("reveal.key.hint")}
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
