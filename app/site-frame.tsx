import { type Messages, NextIntlClientProvider } from "next-intl";
import { getMessages } from "next-intl/server";
import type { ReactNode } from "react";
import { BASE_PATH } from "@/components/shared/base-path";
import { type Brand, Logo } from "@/components/site/logo";
import { config } from "@/lib/server/config";

type Topic = keyof Messages;

/** What showing a secret takes. */
export const READING: Topic[] = ["common", "errors", "reveal", "reader", "files", "pdf"];

interface SiteFrameProps {
  /** Only the messages that a page's script needs are sent with it. */
  topics?: Topic[] | "all";
  /** In place of the bare logo. */
  header?: ReactNode;
  children: ReactNode;
}

export function brand(): Brand {
  return { name: config().SEALBIN_NAME, hasLogo: Boolean(config().SEALBIN_LOGO) };
}

/** Its link is a plain one: only a full navigation lets the recipient's page warn before it is left. */
export async function SiteFrame({
  topics = [],
  header,
  children,
}: SiteFrameProps): Promise<ReactNode> {
  const all = await getMessages();
  const messages =
    topics === "all" ? all : Object.fromEntries(topics.map((topic) => [topic, all[topic]]));
  return (
    <NextIntlClientProvider messages={messages}>
      <header className="flex h-14 items-center justify-between gap-2 sm:h-16">
        {header ?? (
          <a href={BASE_PATH || "/"} className="min-w-0 rounded-md">
            <Logo {...brand()} />
          </a>
        )}
      </header>
      <main className="flex-1 pb-8 sm:pt-4">{children}</main>
    </NextIntlClientProvider>
  );
}
