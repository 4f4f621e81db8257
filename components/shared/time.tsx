import { useLocale } from "next-intl";
import type { ReactNode } from "react";

/** A dashboard shows hundreds of times, and a format is slow to make. */
const formats: Record<string, Intl.DateTimeFormat> = {};

/** In the reader's own zone, which is named, and by their region's custom if the browser tells it. */
export function Time({ value }: { value: string }): ReactNode {
  const language = useLocale();
  return <time dateTime={value}>{timeFormat(language).format(new Date(value))}</time>;
}

function timeFormat(language: string): Intl.DateTimeFormat {
  return (formats[language] ??= new Intl.DateTimeFormat(
    navigator.languages.find((tag) => tag.startsWith(`${language}-`)) ?? language,
    {
      year: "numeric",
      month: "short",
      day: "numeric",
      hour: "numeric",
      minute: "2-digit",
      timeZoneName: "short",
    },
  ));
}
