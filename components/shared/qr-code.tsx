import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { encode } from "uqr";

/** Dark on light in both themes, which is what scanners expect. */
export function QrCode({ text }: { text: string }): ReactNode {
  const t = useTranslations("common");
  const { data, size } = encode(text, { ecc: "M", border: 4 });
  const modules = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return (
    <svg
      role="img"
      aria-label={t("qrCode")}
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className="size-44 shrink-0 rounded-lg border bg-white"
    >
      <path d={modules.join("")} fill="#000" />
    </svg>
  );
}
