import { looksLikeEnv } from "@/components/reader/looks-like-env";
import { readRows } from "@/components/reader/rows";
import { type Content, type Format, MASKED_ROWS } from "@/lib/crypto/envelope";

/** The editor's state. A choice that does not apply just now is remembered, and not sent. */
export interface Written {
  text: string;
  format: Format;
  language?: string;
  asRows?: boolean;
}

export function fromContent({ text = "", format = "plain", language }: Content): Written {
  return language === MASKED_ROWS.language
    ? { text, format: "plain", asRows: true }
    : { text, format, language };
}

export function canBeRows({ text, format, asRows }: Written): boolean {
  return format === "plain" && (asRows || looksLikeEnv(text)) && readRows(text) !== undefined;
}

export function toContent(written: Written): Content {
  const { text, format, language, asRows } = written;
  if (!text) return {};
  if (asRows && canBeRows(written)) return { text, ...MASKED_ROWS };
  if (format === "code") return { text, format, language };
  return format === "plain" ? { text } : { text, format };
}
