import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

interface ChartProps {
  title: string;
  /** One figure that sums it up. */
  summary: string;
  days: { day: string; value: number }[];
  format: (value: number) => string;
}

const HEIGHT = 40;
const STEP = 4;

export function Chart({ title, summary, days, format }: ChartProps): ReactNode {
  const t = useTranslations("admin.chart");
  const peak = Math.max(...days.map(({ value }) => value));
  return (
    <figure>
      <figcaption className="text-sm text-muted-foreground">
        {title} <span className="block text-xl font-semibold text-foreground">{summary}</span>
      </figcaption>
      <svg
        role="img"
        direction="ltr"
        aria-label={t("summary", { title, peak: format(peak) })}
        viewBox={`0 0 ${days.length * STEP} ${HEIGHT}`}
        preserveAspectRatio="none"
        className="mt-2 h-16 w-full"
      >
        {days.map(({ day, value }, index) => {
          const height = Math.max((HEIGHT * value) / (peak || 1), 1);
          return (
            <rect
              key={day}
              x={index * STEP}
              y={HEIGHT - height}
              width={STEP - 1}
              height={height}
              className={value > 0 ? "fill-primary" : "fill-border"}
            >
              <title>{t("bar", { day, value: format(value) })}</title>
            </rect>
          );
        })}
      </svg>
    </figure>
  );
}
