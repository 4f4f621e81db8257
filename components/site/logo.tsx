import type { ReactNode } from "react";

export function Logo(): ReactNode {
  return (
    <span className="flex items-center gap-2 text-lg font-semibold tracking-tight">
      <svg viewBox="0 0 32 32" className="size-7" aria-hidden>
        <rect width="32" height="32" rx="9" className="fill-primary" />
        <path
          d="M16 8a4.5 4.5 0 0 0-2 8.5L13 24h6l-1-7.5A4.5 4.5 0 0 0 16 8Z"
          className="fill-primary-foreground"
        />
      </svg>
      Sealbin
    </span>
  );
}
