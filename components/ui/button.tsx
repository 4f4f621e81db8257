import { cva, type VariantProps } from "class-variance-authority";
import type { ComponentProps, ReactNode } from "react";
import { Spinner } from "./spinner";

export const buttonVariants = cva(
  "inline-flex shrink-0 cursor-pointer items-center justify-center gap-2 rounded-lg font-medium whitespace-nowrap transition-colors disabled:cursor-default disabled:opacity-60 aria-disabled:cursor-default",
  {
    variants: {
      variant: {
        default: "bg-primary text-primary-foreground shadow-xs hover:bg-primary/90",
        outline: "border border-input bg-card hover:bg-muted",
        ghost: "text-muted-foreground hover:bg-muted hover:text-foreground",
        destructive: "border border-destructive/50 text-destructive hover:bg-destructive/10",
      },
      size: {
        default: "h-10 px-4 text-sm",
        sm: "h-8 px-2.5 text-sm",
        lg: "h-11 px-6 text-base",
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
