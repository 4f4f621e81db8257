import { cva } from "class-variance-authority";
import { CircleAlert, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

const ICONS = { default: Info, warning: TriangleAlert, destructive: CircleAlert };

const alertVariants = cva("flex gap-2.5 rounded-lg border p-3 text-start text-sm *:first:mt-0.5", {
  variants: {
    variant: {
      default: "bg-muted *:first:text-muted-foreground",
      warning: "border-warning/30 bg-warning/8 *:first:text-warning",
      destructive: "border-destructive/30 bg-destructive/8 *:first:text-destructive",
    },
  },
});

interface AlertProps {
  variant?: keyof typeof ICONS;
  children: ReactNode;
}

export function Alert({ variant = "default", children }: AlertProps): ReactNode {
  const Icon = ICONS[variant];
  return (
    <div
      role={variant === "destructive" ? "alert" : "status"}
      className={alertVariants({ variant })}
    >
      <Icon />
      <div className="min-w-0 wrap-break-word">{children}</div>
    </div>
  );
}
