import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Time } from "@/components/shared/time";
import type { Receipt } from "@/lib/protocol/secrets";

export function ReceiptFacts({ receipt }: { receipt: Receipt }): ReactNode {
  const t = useTranslations("receipt.facts");
  const format = useFormatter();
  const { views, viewsLeft, openedAt } = receipt;
  const facts: Record<string, ReactNode> = {
    ...(receipt.label && {
      [t("label")]: <bdi className="wrap-anywhere">{receipt.label}</bdi>,
    }),
    [t("created")]: <Time value={receipt.createdAt} />,
    [t("expiry")]: <Time value={receipt.expiresAt} />,
    ...(receipt.revokedBy && { [t("revokedBy")]: t(`revokers.${receipt.revokedBy}`) }),
    [t("viewsLeft")]: viewsLeft === null ? t("unlimited") : format.number(viewsLeft),
    [t("failedTries")]: format.number(receipt.failedAttempts),
    [t("timesOpened")]: (
      <>
        {format.number(views)}
        {views > 0 && (
          <ol tabIndex={0} className="mt-1 max-h-40 overflow-y-auto text-muted-foreground">
            {openedAt.toReversed().map((time, index) => (
              <li key={index}>
                <Time value={time} />
              </li>
            ))}
          </ol>
        )}
      </>
    ),
  };
  return (
    <dl className="divide-y border-t text-sm">
      {Object.entries(facts).map(([name, value]) => (
        <div key={name} className="flex justify-between gap-4 py-2.5 last:pb-0">
          <dt className="text-muted-foreground">{name}</dt>
          <dd className="text-end tabular-nums">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
