import type { ReactNode } from "react";

interface FrameProps {
  navigation?: ReactNode;
  children: ReactNode;
}

export function Frame({ navigation, children }: FrameProps): ReactNode {
  return (
    <div className="mx-auto flex min-h-dvh max-w-3xl flex-col px-4 sm:px-6">
      <header className="flex h-14 items-center justify-between gap-2 sm:h-16">
        {/* eslint-disable-next-line @next/next/no-html-link-for-pages -- Only a full navigation lets the recipient's page warn before it is left. */}
        <a
          href="/"
          className="flex items-center gap-2 rounded-md text-lg font-semibold tracking-tight"
        >
          <svg viewBox="0 0 32 32" className="size-7" aria-hidden>
            <rect width="32" height="32" rx="9" className="fill-primary" />
            <path
              d="M16 8a4.5 4.5 0 0 0-2 8.5L13 24h6l-1-7.5A4.5 4.5 0 0 0 16 8Z"
              className="fill-primary-foreground"
            />
          </svg>
          Sealbin
        </a>
        {navigation}
      </header>
      <main className="flex-1 pb-8 sm:pt-4">{children}</main>
      <footer className="pb-6 text-center text-xs text-muted-foreground">
        Secrets are encrypted and decrypted in your browser.
      </footer>
    </div>
  );
}
