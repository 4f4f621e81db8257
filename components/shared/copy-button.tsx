import { Check, Copy } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, type RefObject, useEffect, useState } from "react";
import { Button, type ButtonProps } from "@/components/ui/button";

const CONFIRMATION_MS = 2500;

/** True only if the browser says that the text is on the clipboard. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

interface CopyButtonProps extends Pick<ButtonProps, "variant" | "size" | "className"> {
  text: string;
  /** What is copied, for screen readers: "Copy link". */
  name: string;
  /** Shows the same text. It is selected if the browser refuses to copy. */
  source?: RefObject<HTMLElement | null>;
  /** Has to show the text, unless `source` always does. */
  onRefused?: () => void;
}

export function CopyButton({
  text,
  name,
  source,
  onRefused,
  ...props
}: CopyButtonProps): ReactNode {
  const t = useTranslations("common");
  const [outcome, setOutcome] = useState<"copied" | "refused">();

  useEffect(() => {
    if (outcome !== "copied") return;
    const timer = setTimeout(() => setOutcome(undefined), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(): Promise<void> {
    const copied = await copyText(text);
    setOutcome(copied ? "copied" : "refused");
    if (copied) return;
    onRefused?.();
    if (source?.current) getSelection()?.selectAllChildren(source.current);
  }

  return (
    <>
      <Button {...props} onClick={() => void copy()}>
        {outcome === "copied" ? <Check /> : <Copy />}
        <span aria-live="polite">
          {t(outcome === "copied" ? "copied" : "copy")} <span className="sr-only">{name}</span>
        </span>
      </Button>
      {outcome === "refused" && source && (
        <p role="alert" className="order-last basis-full text-sm text-warning">
          {t("copyRefused")}
        </p>
      )}
    </>
  );
}
