import { Check, Copy } from "lucide-react";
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
  /** Where there is no `source`, this has to show the text. */
  onRefused?: () => void;
}

export function CopyButton({
  text,
  name,
  source,
  onRefused,
  ...props
}: CopyButtonProps): ReactNode {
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
    if (source?.current) getSelection()?.selectAllChildren(source.current);
    onRefused?.();
  }

  return (
    <>
      <Button {...props} onClick={() => void copy()}>
        {outcome === "copied" ? <Check /> : <Copy />}
        <span aria-live="polite">
          {outcome === "copied" ? "Copied" : "Copy"} <span className="sr-only">{name}</span>
        </span>
      </Button>
      {outcome === "refused" && source && (
        <p role="alert" className="order-last basis-full text-sm text-warning">
          This browser refused to copy. The text is selected, so you can copy it yourself.
        </p>
      )}
    </>
  );
}
