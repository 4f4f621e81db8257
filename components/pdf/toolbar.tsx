import { Highlighter, PenLine, Type, Undo2, ZoomIn, ZoomOut } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button, type ButtonProps } from "@/components/ui/button";
import { Spinner } from "@/components/ui/spinner";
import { TOOLS } from "./marker";
import type { ShownPdf } from "./use-pdf";

const TOOL_ICONS = [
  ["draw", PenLine],
  ["highlight", Highlighter],
  ["addText", Type],
] as const;

export function MarkingTools({ pdf, canUndo }: { pdf?: ShownPdf; canUndo: boolean }): ReactNode {
  const t = useTranslations("pdf");
  return (
    <>
      {TOOL_ICONS.map(([name, Icon]) => {
        const pressed = pdf?.tool === TOOLS[name];
        return (
          <Button
            key={name}
            variant={pressed ? "default" : "outline"}
            size="sm"
            className={pressed ? "border border-primary" : undefined}
            aria-pressed={pressed}
            disabled={!pdf}
            onClick={({ detail: clicks }) =>
              pdf?.marker.pick(pressed ? TOOLS.none : TOOLS[name], clicks === 0)
            }
          >
            <Icon />
            {t(name)}
          </Button>
        );
      })}
      <IconButton label={t("undo")} disabled={!pdf || !canUndo} onClick={() => pdf?.marker.undo()}>
        <Undo2 />
      </IconButton>
    </>
  );
}

export function ViewTools({ pdf }: { pdf?: ShownPdf }): ReactNode {
  const t = useTranslations("pdf");
  return (
    <div className="me-auto flex items-center gap-1">
      <IconButton label={t("zoomOut")} disabled={!pdf} onClick={() => pdf?.viewer.decreaseScale()}>
        <ZoomOut />
      </IconButton>
      <IconButton label={t("zoomIn")} disabled={!pdf} onClick={() => pdf?.viewer.increaseScale()}>
        <ZoomIn />
      </IconButton>
      <p
        aria-live="polite"
        className="flex items-center gap-2 px-1 text-sm text-muted-foreground tabular-nums"
      >
        {!pdf && <Spinner />}
        {pdf ? t("page", { page: pdf.page, total: pdf.viewer.pagesCount }) : t("opening")}
      </p>
    </div>
  );
}

function IconButton({ label, ...props }: ButtonProps & { label: string }): ReactNode {
  return <Button variant="ghost" size="icon" aria-label={label} title={label} {...props} />;
}
