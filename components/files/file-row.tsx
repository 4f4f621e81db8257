import { Check, File } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormatBytes } from "@/components/shared/use-format-bytes";

interface FileRowProps {
  name: string;
  size: number;
  saved?: boolean;
  /** Its buttons. */
  children: ReactNode;
}

export function FileList({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations("files");
  return (
    <ul
      aria-label={t("list")}
      translate="no"
      className="relative max-h-72 divide-y overflow-y-auto rounded-lg border"
    >
      {children}
    </ul>
  );
}

/** The name is never shortened, so its real extension is always in sight. */
export function FileRow({ name, size, saved, children }: FileRowProps): ReactNode {
  const t = useTranslations("files");
  const formatBytes = useFormatBytes();
  return (
    <li className="flex flex-wrap items-center gap-x-2.5 gap-y-1 py-1.5 ps-3 pe-1.5 text-sm">
      {saved ? (
        <Check role="img" aria-hidden={false} aria-label={t("saved")} className="text-primary" />
      ) : (
        <File className="text-muted-foreground" />
      )}
      <span className="min-w-0 grow basis-24 wrap-anywhere">
        <bdi dir="ltr">{name}</bdi>
      </span>
      <span className="text-xs whitespace-nowrap text-muted-foreground">{formatBytes(size)}</span>
      <span className="ms-auto flex gap-1">{children}</span>
    </li>
  );
}
