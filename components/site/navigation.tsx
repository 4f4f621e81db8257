"use client";

import { LayoutList, LogOut, Settings, Shield } from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useSession } from "@/components/account/session-provider";
import { ErrorAlert } from "@/components/shared/error-alert";
import { useAction } from "@/components/shared/use-action";
import { Button, buttonVariants } from "@/components/ui/button";
import { type Brand, Logo } from "./logo";

/** Going home from the home page changes no route, so the composer is told by this event. */
export const HOME_EVENT = "sealbin:home";

/** These links keep the page's memory, and with it an unlocked vault. */
export function Navigation({ brand }: { brand: Brand }): ReactNode {
  const t = useTranslations("site.navigation");
  const { account, session } = useSession();
  const { busy, error, run } = useAction();
  return (
    <>
      <Link
        href="/"
        prefetch={false}
        className="min-w-0 rounded-md"
        onNavigate={() => dispatchEvent(new Event(HOME_EVENT))}
      >
        <Logo {...brand} />
      </Link>
      <nav className="relative -me-2.5 flex items-center gap-0.5">
        {account ? (
          <>
            <Item href="/dashboard">
              <LayoutList />
              <span className="max-sm:sr-only">{t("dashboard")}</span>
            </Item>
            {account.isAdmin && (
              <Item href="/admin">
                <Shield />
                <span className="max-sm:sr-only">{t("admin")}</span>
              </Item>
            )}
            <Item href="/settings">
              <Settings />
              <span className="max-sm:sr-only">{t("settings")}</span>
            </Item>
            <Button
              variant="ghost"
              size="sm"
              busy={busy}
              onClick={() => run(() => session.signOut())}
            >
              {!busy && <LogOut className="rtl:-scale-x-100" />}
              <span className="max-sm:sr-only">{t("signOut")}</span>
            </Button>
            <div className="absolute end-2.5 top-full z-10 w-72 rounded-lg bg-card">
              <ErrorAlert error={error && t("stillSignedIn", { error })} />
            </div>
          </>
        ) : (
          <>
            <Item href="/receipts">{t("receipts")}</Item>
            <Item href="/sign-in">{t("signIn")}</Item>
          </>
        )}
      </nav>
    </>
  );
}

function Item({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <Link
      href={href}
      prefetch={false}
      aria-current={usePathname() === href ? "page" : undefined}
      className={buttonVariants({
        variant: "ghost",
        size: "sm",
        className: "aria-[current]:text-foreground",
      })}
    >
      {children}
    </Link>
  );
}
