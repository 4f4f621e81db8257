import { Check, File } from "lucide-react";
import type { ReactNode } from "react";
import { formatBytes } from "@/lib/protocol/body-size";

interface FileRowProps {
  name: string;
  size: number;
  saved?: boolean;
  /** Its button. */
  children: ReactNode;
}

export function FileList({ children }: { children: ReactNode }): ReactNode {
  return (
    <ul
      aria-label="Files"
      translate="no"
      className="relative max-h-72 divide-y overflow-y-auto rounded-lg border"
    >
      {children}
    </ul>
  );
}

/** The name is never shortened, so its real extension is always in sight. */
export function FileRow({ name, size, saved, children }: FileRowProps): ReactNode {
  return (
    <li className="flex items-center gap-2.5 py-1.5 ps-3 pe-1.5 text-sm">
      {saved ? (
        <Check role="img" aria-hidden={false} aria-label="Saved" className="text-primary" />
      ) : (
        <File className="text-muted-foreground" />
      )}
      <span className="min-w-0 flex-1 wrap-anywhere">
        <bdi dir="ltr">{name}</bdi>
      </span>
      <span className="text-xs whitespace-nowrap text-muted-foreground">{formatBytes(size)}</span>
      {children}
    </li>
  );
}
