import { X } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useId, useRef } from "react";
import { Button } from "./button";

interface DialogProps {
  title: ReactNode;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered. The browser traps the focus, and closes it on Escape unless that would lose a draft. */
export function Dialog({ title, onClose, children }: DialogProps): ReactNode {
  const t = useTranslations("common");
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    return () => opener?.focus();
  }, []);

  return (
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      onClose={onClose}
      onCancel={(event) => holdsDraft(event.currentTarget) && event.preventDefault()}
      className="m-auto w-[calc(100%-1.5rem)] max-w-lg rounded-2xl border bg-card p-4 text-start text-foreground shadow-xl backdrop:bg-black/50 sm:p-6"
    >
      <h2 id={titleId} className="me-8 mb-3 text-lg font-semibold tracking-tight wrap-anywhere">
        {title}
      </h2>
      <div className="space-y-4">{children}</div>
      <Button
        variant="ghost"
        size="icon"
        className="absolute end-3 top-3.5 sm:end-5 sm:top-5.5"
        onClick={onClose}
      >
        <X />
        <span className="sr-only">{t("close")}</span>
      </Button>
    </dialog>
  );
}

function holdsDraft(dialog: HTMLElement): boolean {
  return Boolean(
    dialog.querySelector("textarea")?.value ||
    dialog.querySelector("[contenteditable]")?.textContent ||
    dialog.querySelector("progress, [data-draft]"),
  );
}
