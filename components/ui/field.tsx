import { type ReactNode, useId } from "react";
import { cn } from "./utils";

export interface ControlProps {
  id: string;
  "aria-describedby"?: string;
}

interface FieldProps {
  label: string;
  /** Beside the label, such as "optional". */
  aside?: ReactNode;
  hint?: ReactNode;
  className?: string;
  children: (control: ControlProps) => ReactNode;
}

export function Field({ label, aside, hint, className, children }: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className={cn("min-w-0 space-y-1.5", className)}>
      <div className="flex items-center justify-between gap-3">
        <label htmlFor={id} className="text-sm font-medium">
          {label}
        </label>
        {aside && <div className="text-xs text-muted-foreground">{aside}</div>}
      </div>
      {children({ id, "aria-describedby": hint ? `${id}-hint` : undefined })}
      {hint && (
        <div id={`${id}-hint`} className="text-xs text-muted-foreground">
          {hint}
        </div>
      )}
    </div>
  );
}
