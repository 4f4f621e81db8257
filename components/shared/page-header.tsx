import type { ReactNode } from "react";
import { Heading } from "./heading";

interface PageHeaderProps {
  title: ReactNode;
  lead?: ReactNode;
  /** Beside the title. */
  children?: ReactNode;
}

export function PageHeader({ title, lead, children }: PageHeaderProps): ReactNode {
  return (
    <div className="mb-3 sm:mb-5">
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <Heading>{title}</Heading>
        {children}
      </div>
      {lead && <p className="mt-1 text-sm text-muted-foreground sm:text-base">{lead}</p>}
    </div>
  );
}
