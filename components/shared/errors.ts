import { type Messages, useLocale, useTranslations } from "next-intl";
import { SealbinError } from "@/lib/protocol/errors";

/** A refusal by the page itself, by the name of its message. */
export class PageError extends Error {
  constructor(
    readonly reason: keyof Messages["errors"]["page"],
    readonly values?: Record<string, string | number>,
  ) {
    super(reason);
  }
}

/** The server and the SDK explain themselves in English. Other languages go by the error's code. */
export function useDescribeError(): (error: unknown) => string {
  const t = useTranslations("errors");
  const isEnglish = useLocale() === "en";
  return (error) => {
    if (error instanceof PageError) return t(`page.${error.reason}`, error.values);
    if (!(error instanceof SealbinError)) return t("unexpected");
    if (isEnglish) return error.message;
    const { attemptsLeft = -1, retryAfter = 1 } = error.facts;
    // The marks keep the English detail's punctuation in place within right-to-left text.
    const detail = `\u2066${error.message}\u2069`;
    return t(`codes.${error.code}`, { attemptsLeft, retryAfter, detail });
  };
}
