import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { formatBytes } from "@/lib/protocol/body-size";
import { MEMORY_LIMIT_BYTES } from "./save";

interface StreamingNoticeProps {
  bodySize: number;
  canStream: boolean;
}

/** Shown before the view is spent. */
export function StreamingNotice({ bodySize, canStream }: StreamingNoticeProps): ReactNode {
  const size = `It holds about ${formatBytes(bodySize)} to download.`;
  if (canStream) return <p className="text-sm text-muted-foreground">{size}</p>;
  const isAtRisk = bodySize > MEMORY_LIMIT_BYTES;
  return (
    <Alert variant={isAtRisk ? "warning" : "default"}>
      {size} This browser has to hold a file in memory, and can save at most{" "}
      {formatBytes(MEMORY_LIMIT_BYTES)} at once.
      {isAtRisk &&
        " Before you reveal it, open the original link in another browser, or outside private browsing."}
    </Alert>
  );
}
