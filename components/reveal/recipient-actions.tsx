import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { ErrorAlert } from "@/components/shared/error-alert";
import { useAction } from "@/components/shared/use-action";
import { Button } from "@/components/ui/button";
import type { RecipientDialogProps } from "./recipient-dialog";

interface RecipientActionsProps extends Pick<RecipientDialogProps, "link" | "onDestroyed"> {
  mayDestroy: boolean | undefined;
}

/** The dialogs load on a click. If that fails it is only a message, and the secret stays on screen. */
export function RecipientActions({ mayDestroy, ...props }: RecipientActionsProps): ReactNode {
  const t = useTranslations("reveal");
  const [dialog, setDialog] = useState<ReactNode>();
  const { error, run } = useAction();
  const open = (kind: RecipientDialogProps["kind"]): void =>
    run(async () => {
      const { RecipientDialog } = await import("./recipient-dialog");
      setDialog(<RecipientDialog kind={kind} {...props} onClose={() => setDialog(undefined)} />);
    });
  return (
    <div className="mt-3 space-y-2 text-center">
      {mayDestroy && (
        <Button variant="ghost" size="sm" onClick={() => open("destroy")}>
          {t("destroy.button")}
        </Button>
      )}
      <Button variant="ghost" size="sm" onClick={() => open("report")}>
        {t("report.title")}
      </Button>
      <ErrorAlert error={error} />
      {dialog}
    </div>
  );
}
