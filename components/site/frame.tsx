import type { ReactNode } from "react";
import { Logo } from "./logo";

interface FrameProps {
  /** In place of the bare logo. */
  header?: ReactNode;
  children: ReactNode;
}

export function Frame({ header, children }: FrameProps): ReactNode {
  return (
    <div className="mx-auto flex min-h-dvh max-w-3xl flex-col px-4 sm:px-6">
      <header className="flex h-14 items-center justify-between gap-2 sm:h-16">
        {header ?? (
          // eslint-disable-next-line @next/next/no-html-link-for-pages -- Only a full navigation lets the recipient's page warn before it is left.
          <a href="/" className="rounded-md">
            <Logo />
          </a>
        )}
      </header>
      <main className="flex-1 pb-8 sm:pt-4">{children}</main>
      <footer className="pb-6 text-center text-xs text-muted-foreground">
        Secrets are encrypted and decrypted in your browser.{" "}
        <a href="/docs/api" className="underline underline-offset-2">
          API and command line
        </a>
      </footer>
    </div>
  );
}
