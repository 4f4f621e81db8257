import type { ReactNode } from "react";
import { BASE_PATH } from "@/components/shared/base-path";

export interface Brand {
  name: string;
  hasLogo: boolean;
}

export function Logo({ name, hasLogo }: Brand): ReactNode {
  return (
    <span className="flex items-center gap-2 text-lg font-semibold tracking-tight">
      {hasLogo ? (
        // eslint-disable-next-line @next/next/no-img-element -- One small image needs no optimizer.
        <img src={`${BASE_PATH}/api/logo`} alt="" className="h-7 max-w-24 object-contain" />
      ) : (
        <svg viewBox="0 0 32 32" className="size-7 shrink-0" aria-hidden>
          <rect width="32" height="32" rx="9" className="fill-primary" />
          <path
            d="M16 8a4.5 4.5 0 0 0-2 8.5L13 24h6l-1-7.5A4.5 4.5 0 0 0 16 8Z"
            className="fill-primary-foreground"
          />
        </svg>
      )}
      <span className="truncate">{name}</span>
    </span>
  );
}
