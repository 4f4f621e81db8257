import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";

interface CollapsibleProps {
  label: string;
  initiallyOpen?: boolean;
  children: ReactNode;
}

export function Collapsible({ label, initiallyOpen, children }: CollapsibleProps): ReactNode {
  return (
    <details open={initiallyOpen} className="group">
      <summary className="flex w-fit cursor-pointer list-none items-center gap-1 rounded-md py-0.5 text-sm font-medium text-muted-foreground hover:text-foreground [&::-webkit-details-marker]:hidden">
        <ChevronRight className="transition-transform group-open:rotate-90 rtl:not-group-open:rotate-180" />
        {label}
      </summary>
      <div className="space-y-4 pt-3">{children}</div>
    </details>
  );
}
