import { ChevronDown } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { controlClasses } from "./input";
import { cn } from "./utils";

const QUIET =
  "block h-7 max-w-full cursor-pointer rounded-lg bg-card ps-2.5 text-sm font-medium text-muted-foreground field-sizing-content hover:bg-muted hover:text-foreground";

interface NativeSelectProps extends ComponentProps<"select"> {
  /** To sit among ghost buttons. */
  quiet?: boolean;
}

export function NativeSelect({ className, quiet, ...props }: NativeSelectProps): ReactNode {
  return (
    <div className={cn("relative", className)}>
      <select
        className={cn("appearance-none pe-8", quiet ? QUIET : [controlClasses, "h-10"])}
        {...props}
      />
      <ChevronDown className="pointer-events-none absolute inset-y-0 end-2.5 my-auto text-muted-foreground" />
    </div>
  );
}
