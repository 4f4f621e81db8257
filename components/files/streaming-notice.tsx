import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormatBytes } from "@/components/shared/use-format-bytes";
import { Alert } from "@/components/ui/alert";
import { MEMORY_LIMIT_BYTES } from "./save";

interface StreamingNoticeProps {
  bodySize: number;
  canStream: boolean;
}

/** Shown before the view is spent. */
export function StreamingNotice({ bodySize, canStream }: StreamingNoticeProps): ReactNode {
  const t = useTranslations("files");
  const formatBytes = useFormatBytes();
  const sizes = { size: formatBytes(bodySize), limit: formatBytes(MEMORY_LIMIT_BYTES) };
  if (canStream) return <p className="text-sm text-muted-foreground">{t("holds", sizes)}</p>;
  const isAtRisk = bodySize > MEMORY_LIMIT_BYTES;
  return (
    <Alert variant={isAtRisk ? "warning" : "default"}>
      {t("holds", sizes)} {t("inMemory", sizes)} {isAtRisk && t("useAnotherBrowser")}
    </Alert>
  );
}
