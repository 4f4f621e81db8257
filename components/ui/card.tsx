import type { ComponentProps, ReactNode } from "react";
import { cn } from "./utils";

export function Card({ className, ...props }: ComponentProps<"div">): ReactNode {
  return (
    <div className={cn("rounded-2xl border bg-card p-4 shadow-xs sm:p-6", className)} {...props} />
  );
}
