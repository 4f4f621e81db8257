import type { ComponentProps, ReactNode } from "react";
import { controlClasses } from "./input";
import { cn } from "./utils";

export function Textarea({ className, ...props }: ComponentProps<"textarea">): ReactNode {
  return <textarea className={cn(controlClasses, "block py-2.5", className)} {...props} />;
}
