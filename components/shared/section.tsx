import { type ReactNode, useId } from "react";
import { Card } from "@/components/ui/card";

export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <Card role="region" aria-labelledby={id}>
      <h2 id={id} className="font-semibold">
        {title}
      </h2>
      <div className="divide-y *:py-3 *:last:pb-0">{children}</div>
    </Card>
  );
}

interface RowProps {
  name: ReactNode;
  detail: ReactNode;
  /** What can be done about it. */
  children?: ReactNode;
}

export function Row({ name, detail, children }: RowProps): ReactNode {
  const id = useId();
  return (
    <div role="group" aria-labelledby={id} className="flex flex-wrap items-center gap-x-4 gap-y-2">
      <div className="min-w-0 grow basis-56">
        <p id={id} className="text-sm font-medium wrap-anywhere">
          {name}
        </p>
        <p className="mt-0.5 text-xs text-muted-foreground">{detail}</p>
      </div>
      {children && <div className="flex flex-wrap gap-2">{children}</div>}
    </div>
  );
}
