import { Globe } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LanguageSwitch } from "@/components/language/language-switch";
import { LANGUAGES } from "@/components/language/languages";
import { BASE_PATH } from "@/components/shared/base-path";

interface FooterProps {
  hasImprint: boolean;
  hasPrivacy: boolean;
}

export function Footer({ hasImprint, hasPrivacy }: FooterProps): ReactNode {
  const t = useTranslations("site.footer");
  const links = {
    "/how-it-works": t("howItWorks"),
    "/docs/api": t("api"),
    ...(hasImprint && { "/imprint": t("imprint") }),
    ...(hasPrivacy && { "/privacy": t("privacy") }),
  };
  return (
    <footer className="flex flex-wrap items-center justify-center gap-x-4 gap-y-1 pb-6 text-center text-xs text-muted-foreground">
      <p className="basis-full">{t("promise")}</p>
      {Object.entries(links).map(([path, label]) => (
        <a key={path} href={BASE_PATH + path} className="py-1 underline underline-offset-2">
          {label}
        </a>
      ))}
      {/* Switching can end in a reload, which would lose a secret that is on screen. */}
      <span className="flex items-center gap-0.5 [body:has([data-revealed])_&]:hidden">
        <Globe />
        <LanguageSwitch aria-label={t("language")}>
          {Object.entries(LANGUAGES).map(([language, name]) => (
            <option key={language} value={language} lang={language}>
              {name}
            </option>
          ))}
        </LanguageSwitch>
      </span>
    </footer>
  );
}
