import { cva, type VariantProps } from "class-variance-authority";
import type { ComponentProps, ReactNode } from "react";
import { Spinner } from "./spinner";

export const buttonVariants = cva(
  "inline-flex max-w-full shrink-0 cursor-pointer items-center justify-center gap-2 rounded-lg text-center font-medium disabled:cursor-default disabled:opacity-60 aria-disabled:cursor-default motion-safe:transition-colors",
  {
    variants: {
      variant: {
        default: "bg-primary text-primary-foreground shadow-xs hover:bg-primary/90",
        outline: "border border-input bg-card hover:bg-muted",
        ghost:
          "text-muted-foreground hover:bg-muted hover:text-foreground aria-pressed:bg-primary/10 aria-pressed:text-primary",
        destructive: "border border-destructive/50 text-destructive hover:bg-destructive/10",
      },
      size: {
        default: "min-h-10 px-4 py-1 text-sm",
        sm: "min-h-8 px-2.5 py-1 text-sm",
        lg: "min-h-11 px-6 py-1 text-base",
        icon: "size-8",
      },
    },
    defaultVariants: { variant: "default", size: "default" },
  },
);

export interface ButtonProps extends ComponentProps<"button">, VariantProps<typeof buttonVariants> {
  /** Ignores clicks, but unlike `disabled` keeps the focus. */
  busy?: boolean;
}

export function Button({
  className,
  variant,
  size,
  busy,
  children,
  ...props
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      {...props}
      {...(busy && { "aria-disabled": true, onClick: (event) => event.preventDefault() })}
      className={buttonVariants({ variant, size, className })}
    >
      {busy && <Spinner />}
      {children}
    </button>
  );
}
