import type { ComponentProps, ReactNode } from "react";
import { cn } from "./utils";

// 16 px on phones, or iOS zooms in on focus.
export const controlClasses =
  "w-full min-w-0 rounded-lg border border-input bg-card px-3 text-base placeholder:text-muted-foreground focus-visible:-outline-offset-1 aria-invalid:border-destructive sm:text-sm";

/** Keeps what is typed away from spellcheck services and writing extensions. */
export const verbatimField = {
  autoCorrect: "off",
  autoCapitalize: "off",
  spellCheck: false,
  translate: "no",
  "data-gramm": "false",
} as const;

/** Keeps it from autofill and password managers as well. */
export const privateField = {
  ...verbatimField,
  autoComplete: "off",
  "data-1p-ignore": "true",
  "data-lpignore": "true",
  "data-bwignore": "true",
} as const;

export function Input({ className, ...props }: ComponentProps<"input">): ReactNode {
  return <input className={cn(controlClasses, "h-10", className)} {...props} />;
}
