import type { Metadata } from "next";
import { NextIntlClientProvider } from "next-intl";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { directionOf } from "@/components/language/languages";
import { Footer } from "@/components/site/footer";
import { config } from "@/lib/server/config";
import "./globals.css";

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations("site");
  const name = config().SEALBIN_NAME;
  return {
    title: { default: t("title", { name }), template: `%s · ${name}` },
    description: t("description"),
  };
}

/** Reading the language renders every page for its request, which its fresh nonce needs as well. */
export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const language = await getLocale();
  const { SEALBIN_IMPRINT, SEALBIN_PRIVACY } = config();
  return (
    <html lang={language} dir={directionOf(language)}>
      <body>
        {/* Here, every page and the not-found page share one copy of next-intl's script. */}
        <NextIntlClientProvider messages={null}>
          <div className="mx-auto flex min-h-dvh max-w-3xl flex-col px-4 sm:px-6">
            {children}
            <Footer hasImprint={Boolean(SEALBIN_IMPRINT)} hasPrivacy={Boolean(SEALBIN_PRIVACY)} />
          </div>
        </NextIntlClientProvider>
      </body>
    </html>
  );
}
