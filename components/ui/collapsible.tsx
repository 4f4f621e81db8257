import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";

export function Collapsible({
  label,
  children,
}: {
  label: string;
  children: ReactNode;
}): ReactNode {
  return (
    <details className="group">
      <summary className="flex w-fit cursor-pointer list-none items-center gap-1 rounded-md py-0.5 text-sm font-medium text-muted-foreground hover:text-foreground [&::-webkit-details-marker]:hidden">
        <ChevronRight className="transition-transform group-open:rotate-90" />
        {label}
      </summary>
      <div className="space-y-4 pt-3">{children}</div>
    </details>
  );
}
