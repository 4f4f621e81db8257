import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { ErrorAlert } from "./error-alert";
import { useAction } from "./use-action";

interface ConfirmButtonProps {
  label: string;
  /** What will happen, and that it cannot be undone. */
  question: string;
  /** The second button: "Yes, revoke". */
  confirmLabel: string;
  onConfirm: () => Promise<unknown>;
}

/** A destructive action in two steps. */
export function ConfirmButton({
  label,
  question,
  confirmLabel,
  onConfirm,
}: ConfirmButtonProps): ReactNode {
  const t = useTranslations("common");
  const [step, setStep] = useState<"first" | "asking" | "back">("first");
  const { busy, error, run } = useAction();

  if (step !== "asking") {
    return (
      <Button variant="destructive" autoFocus={step === "back"} onClick={() => setStep("asking")}>
        {label}
      </Button>
    );
  }
  return (
    <div
      role="group"
      aria-label={question}
      className="w-full space-y-3 rounded-lg border border-destructive/30 p-3"
    >
      <p className="text-sm">{question}</p>
      <ErrorAlert error={error} />
      <div className="flex flex-wrap gap-2">
        <Button
          variant="destructive"
          busy={busy}
          onClick={() => run(() => onConfirm().then(() => setStep("back")))}
        >
          {confirmLabel}
        </Button>
        <Button variant="ghost" autoFocus onClick={() => setStep("back")}>
          {t("cancel")}
        </Button>
      </div>
    </div>
  );
}
