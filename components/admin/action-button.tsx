import type { ReactNode } from "react";
import { ErrorAlert } from "@/components/shared/error-alert";
import { useAction } from "@/components/shared/use-action";
import { Button } from "@/components/ui/button";

export function ActionButton({
  onClick,
  children,
}: {
  onClick: () => Promise<unknown>;
  children: string;
}): ReactNode {
  const { busy, error, run } = useAction();
  return (
    <>
      <Button variant="outline" busy={busy} onClick={() => run(onClick)}>
        {children}
      </Button>
      <ErrorAlert error={error} />
    </>
  );
}
