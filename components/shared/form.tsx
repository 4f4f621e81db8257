import type { ComponentProps, ReactNode } from "react";
import { cn } from "@/components/ui/utils";

interface FormProps extends Omit<ComponentProps<"form">, "onSubmit"> {
  onSubmit: () => void;
}

/** Submitted by script alone: outside a dialog, the method "dialog" sends nothing anywhere. */
export function Form({ onSubmit, className, ...props }: FormProps): ReactNode {
  return (
    <form
      method="dialog"
      className={cn("space-y-4 text-start", className)}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
      {...props}
    />
  );
}
