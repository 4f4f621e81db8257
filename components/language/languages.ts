/** Each language's name for itself. Portuguese is Brazil's, and Chinese is simplified. */
export const LANGUAGES = {
  en: "English",
  de: "Deutsch",
  es: "Español",
  fr: "Français",
  pt: "Português",
  ja: "日本語",
  zh: "中文",
  ar: "العربية",
  fa: "فارسی",
};

export type Language = keyof typeof LANGUAGES;

/** Set only by the switch. Links carry no language, so each reader gets their own. */
export const LANGUAGE_COOKIE = "sealbin-language";

export function directionOf(language: Language): "ltr" | "rtl" {
  return language === "ar" || language === "fa" ? "rtl" : "ltr";
}
