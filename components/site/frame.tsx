import type { ReactNode } from "react";
import { BASE_PATH } from "@/components/shared/base-path";
import { type Brand, Logo } from "./logo";

export interface FrameProps {
  brand: Brand;
  /** The footer's links, as labels by path. */
  links: Record<string, string>;
  /** In place of the bare logo. */
  header?: ReactNode;
  children: ReactNode;
}

/** Its links are plain ones: only a full navigation lets the recipient's page warn before it is left. */
export function Frame({ brand, links, header, children }: FrameProps): ReactNode {
  return (
    <div className="mx-auto flex min-h-dvh max-w-3xl flex-col px-4 sm:px-6">
      <header className="flex h-14 items-center justify-between gap-2 sm:h-16">
        {header ?? (
          <a href={BASE_PATH || "/"} className="min-w-0 rounded-md">
            <Logo {...brand} />
          </a>
        )}
      </header>
      <main className="flex-1 pb-8 sm:pt-4">{children}</main>
      <footer className="flex flex-wrap justify-center gap-x-4 gap-y-2 pb-6 text-center text-xs text-muted-foreground">
        <p>Secrets are encrypted and decrypted in your browser.</p>
        {Object.entries(links).map(([path, label]) => (
          <a key={path} href={BASE_PATH + path} className="underline underline-offset-2">
            {label}
          </a>
        ))}
      </footer>
    </div>
  );
}
