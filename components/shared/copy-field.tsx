import { type ReactNode, useId, useRef } from "react";
import { cn } from "@/components/ui/utils";
import { CopyButton } from "./copy-button";

interface CopyFieldProps {
  label: string;
  value: string;
  hint?: ReactNode;
  /** The one thing on the screen that the user came for. */
  primary?: boolean;
  /** For a code that is read and written down: on a line of its own, broken only at its dashes. */
  legible?: boolean;
  /** More buttons. */
  children?: ReactNode;
}

export function CopyField({
  label,
  value,
  hint,
  primary,
  legible,
  children,
}: CopyFieldProps): ReactNode {
  const labelId = useId();
  const source = useRef<HTMLElement>(null);
  return (
    <div role="group" aria-labelledby={labelId} className="space-y-1.5 text-start">
      <p id={labelId} className="text-sm font-medium">
        {label}
      </p>
      <div className="flex flex-wrap items-start gap-2">
        <code
          ref={source}
          dir="ltr"
          translate="no"
          className={cn(
            "min-w-0 grow rounded-lg border px-3 py-2.5 whitespace-pre-wrap select-all",
            legible
              ? "basis-full text-center text-balance"
              : "basis-64 text-[0.8125rem]/4.5 break-all",
            primary ? "border-primary/40 bg-primary/5" : "bg-muted",
          )}
        >
          {value}
        </code>
        <CopyButton
          text={value}
          name={label.toLowerCase()}
          source={source}
          variant={primary ? "default" : "outline"}
          className={cn("min-w-26", primary && "max-sm:grow", legible && "grow")}
        />
        {children}
      </div>
      {hint && <p className="text-xs text-muted-foreground">{hint}</p>}
    </div>
  );
}
