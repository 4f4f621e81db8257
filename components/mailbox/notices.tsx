import { CircleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ErrorAlert } from "@/components/shared/error-alert";
import { Loading, Panel } from "@/components/shared/panel";
import type { Loaded } from "@/components/shared/use-loaded";
import { Alert } from "@/components/ui/alert";

export function Unusable({ reason }: { reason: string }): ReactNode {
  const t = useTranslations("mailbox.notices");
  return <Panel icon={CircleAlert} tone="warning" title={t("unusable")} lead={reason} />;
}

/** Until a link's mailbox has loaded. */
export function Checking({ error, isRefused }: Partial<Loaded<unknown>>): ReactNode {
  const common = useTranslations("common");
  if (error && isRefused) return <Unusable reason={error} />;
  return (
    <div className="space-y-4">
      <Loading>{common("checkingLink")}</Loading>
      <ErrorAlert error={error} />
    </div>
  );
}

export function ExposedNotice(): ReactNode {
  const t = useTranslations("mailbox.notices");
  return <Alert variant="warning">{t("exposed")}</Alert>;
}

/** The words stay English, so that both people have the same ones whatever their languages. */
export function SafetyCode({ words }: { words: string[] }): ReactNode {
  const t = useTranslations("mailbox.notices");
  return (
    <ol
      aria-label={t("safetyCode")}
      translate="no"
      dir="ltr"
      className="grid grid-cols-2 gap-x-4 gap-y-1.5 rounded-lg border bg-muted p-4 text-start font-mono"
    >
      {words.map((word, index) => (
        <li key={index} lang="en">
          <span
            aria-hidden
            className="me-2 inline-block w-5 text-end text-xs text-muted-foreground"
          >
            {index + 1}
          </span>
          {word}
        </li>
      ))}
    </ol>
  );
}
