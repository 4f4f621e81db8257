import { Eye, EyeOff } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { CopyButton } from "@/components/shared/copy-button";
import { Button } from "@/components/ui/button";
import type { FormattedProps } from "./formatted";
import { PlainText } from "./plain-text";
import { readRows } from "./rows";

export function MaskedRows({ text, onFailed }: FormattedProps): ReactNode {
  const t = useTranslations("reader");
  const rows = useMemo(() => readRows(text), [text]);
  useEffect(() => {
    if (!rows) onFailed();
  }, [rows, onFailed]);
  return (
    <div className="-my-2 divide-y">
      <ul dir="ltr" className="divide-y">
        {rows?.map(([name, value], index) => (
          <Row key={index} name={name} value={value} />
        ))}
      </ul>
      {/(^|\s)#/.test(text) && (
        <p className="py-2 text-xs text-muted-foreground">{t("comments")}</p>
      )}
    </div>
  );
}

/** Every mask is as long as any other, so it tells an onlooker nothing. */
function Row({ name, value }: { name: string; value: string }): ReactNode {
  const t = useTranslations("reader");
  const [isShown, setShown] = useState(false);
  return (
    <li className="flex flex-wrap items-center justify-end gap-1 py-2">
      <div className="min-w-0 grow basis-32 gap-x-3 font-mono text-sm/6 sm:grid sm:grid-cols-[2fr_3fr]">
        <p className="font-medium wrap-anywhere">{name}</p>
        {isShown ? (
          <PlainText text={value} />
        ) : (
          <p aria-hidden className="text-muted-foreground">
            ••••••••
          </p>
        )}
      </div>
      <Button variant="ghost" size="icon" onClick={() => setShown(!isShown)}>
        {isShown ? <EyeOff /> : <Eye />}
        <span className="sr-only">{t(isShown ? "hideValue" : "showValue", { name })}</span>
      </Button>
      <CopyButton
        variant="outline"
        size="sm"
        text={value}
        name={name}
        onRefused={() => setShown(true)}
      />
    </li>
  );
}
