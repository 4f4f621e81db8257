import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import type { Confirmation } from "@/lib/client/account/confirm";
import { ProofForm, type ProofFormProps } from "./proof-form";

interface ProofDialogProps extends Omit<ProofFormProps, "onProof"> {
  /** The opening button's label, and the dialog's title. */
  label: string;
  description: ReactNode;
  /** May return something to show in the form's place. Otherwise the dialog closes. */
  onProof: (proof: Confirmation, close: () => void) => Promise<ReactNode | void>;
  /** Clear the other fields here. */
  onClose?: () => void;
}

/** A button for a sensitive change, and the dialog that asks for fresh proof. */
export function ProofDialog({
  label,
  description,
  onProof,
  onClose,
  ...form
}: ProofDialogProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [outcome, setOutcome] = useState<ReactNode>();

  function close(): void {
    setOpen(false);
    setOutcome(undefined);
    onClose?.();
  }

  async function prove(proof: Confirmation): Promise<void> {
    const result = await onProof(proof, close);
    if (!result) return close();
    // Even if the dialog was closed meanwhile.
    setOutcome(result);
    setOpen(true);
  }

  return (
    <>
      <Button variant={form.destructive ? "destructive" : "outline"} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {isOpen && (
        <Dialog title={label} onClose={close}>
          {outcome ?? (
            <>
              <p className="text-sm text-muted-foreground">{description}</p>
              <ProofForm {...form} onProof={prove} />
            </>
          )}
        </Dialog>
      )}
    </>
  );
}

/** The usual outcome: what happened, and a way out. */
export function Done({
  onClose,
  children,
}: {
  onClose: () => void;
  children: ReactNode;
}): ReactNode {
  const t = useTranslations("account.proof");
  return (
    <>
      <Alert>{children}</Alert>
      <Button autoFocus onClick={onClose}>
        {t("done")}
      </Button>
    </>
  );
}
