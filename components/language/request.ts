// next.config.mjs points next-intl to this file.
import { cookies, headers } from "next/headers";
import type { Messages } from "next-intl";
import { getRequestConfig } from "next-intl/server";
import type english from "@/messages/en.json";
import { type Language, LANGUAGE_COOKIE } from "./languages";
import { chooseLanguage } from "./negotiate";

declare module "next-intl" {
  interface AppConfig {
    Locale: Language;
    Messages: typeof english;
  }
}

export default getRequestConfig(async () => {
  const locale = chooseLanguage(
    (await cookies()).get(LANGUAGE_COOKIE)?.value,
    (await headers()).get("accept-language") ?? "",
  );
  const catalogue = (await import(`../../messages/${locale}.json`)) as { default: Messages };
  // The server shows no time. Pages do, in the browser's own zone.
  return { locale, messages: catalogue.default, timeZone: "UTC" };
});
