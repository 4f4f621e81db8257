import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { CopyButton } from "@/components/shared/copy-button";
import { saveFile } from "@/components/shared/save-file";
import { useOnDemand } from "@/components/shared/use-on-demand";
import { Button } from "@/components/ui/button";
import { MASKED_ROWS, type Presentation } from "@/lib/crypto/envelope";
import { looksLikeEnv } from "./looks-like-env";
import { PlainText } from "./plain-text";

const loadFormatted = (): Promise<typeof import("./formatted")> => import("./formatted");

export interface TextProps extends Presentation {
  text: string;
}

/** The view is spent by now, so whatever goes wrong ends in plain text. Copy and Download never depend on a renderer. */
export function TextReader({ text, format = "plain", language, viewOnly }: TextProps): ReactNode {
  const t = useTranslations();
  const source = useRef<HTMLDivElement>(null);
  const isPlain = format === "plain";
  const hasRows = isPlain ? looksLikeEnv(text) : language === MASKED_ROWS.language;
  const [isRaw, setRaw] = useState(isPlain);
  const [isHidden, setHidden] = useState(false);
  const [wraps, setWraps] = useState(true);
  const [hasFailed, setFailed] = useState(false);
  const formatted = useOnDemand(loadFormatted, !isRaw);
  const fellBack = !isRaw && (hasFailed || formatted === "failed");
  // Rows that cannot be shown must not unmask themselves.
  const isCovered = isHidden || (hasRows && !isRaw && (fellBack || !formatted));

  /** For copying by hand, which needs the exact text on screen. */
  const showAll = (): void =>
    flushSync(() => {
      setRaw(true);
      setHidden(false);
    });

  return (
    <>
      <div
        ref={source}
        role="region"
        aria-label={t("common.secret")}
        tabIndex={0}
        className="relative max-h-[60dvh] min-h-20 overflow-auto rounded-lg border bg-muted p-3"
      >
        {isCovered ? (
          <p className="py-4 text-center text-sm text-muted-foreground">{t("reader.hidden")}</p>
        ) : isRaw || fellBack || typeof formatted !== "object" ? (
          <PlainText text={text} />
        ) : (
          <formatted.Formatted
            text={text}
            {...(hasRows ? MASKED_ROWS : { format, language })}
            wraps={wraps}
            onFailed={() => setFailed(true)}
          />
        )}
      </div>
      {fellBack && (
        <p role="status" className="text-sm text-muted-foreground">
          {t(hasRows ? "reader.noRows" : "reader.fellBack")}
        </p>
      )}
      <div className="flex flex-wrap items-center gap-2">
        <CopyButton
          text={text}
          name={t("common.secret").toLowerCase()}
          source={source}
          onRefused={showAll}
          className="min-w-28 max-sm:grow"
        />
        {!viewOnly && (
          <Button
            variant="outline"
            className="max-sm:grow"
            onClick={() => saveFile(format === "markdown" ? "secret.md" : "secret.txt", text)}
          >
            <Download />
            {t("common.download")}
          </Button>
        )}
        <div className="ms-auto flex flex-wrap gap-1">
          {format === "code" && !hasRows && !isRaw && !fellBack && (
            <Button variant="ghost" size="sm" aria-pressed={wraps} onClick={() => setWraps(!wraps)}>
              {t("reader.wrap")}
            </Button>
          )}
          {(hasRows || !isPlain) && (
            <Button
              variant="ghost"
              size="sm"
              aria-pressed={isPlain ? !isRaw : isRaw}
              onClick={() => setRaw(!isRaw)}
            >
              {t(isPlain ? "reader.rows" : "reader.raw")}
            </Button>
          )}
          <Button variant="ghost" size="sm" aria-live="polite" onClick={() => setHidden(!isHidden)}>
            {t(isHidden ? "reader.showText" : "reader.hideText")}
          </Button>
        </div>
      </div>
    </>
  );
}
