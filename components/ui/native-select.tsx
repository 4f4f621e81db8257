import { ChevronDown } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { controlClasses } from "./input";
import { cn } from "./utils";

export function NativeSelect({ className, ...props }: ComponentProps<"select">): ReactNode {
  return (
    <div className={cn("relative", className)}>
      <select className={cn(controlClasses, "h-10 appearance-none pe-8")} {...props} />
      <ChevronDown className="pointer-events-none absolute end-2.5 top-3 text-muted-foreground" />
    </div>
  );
}
