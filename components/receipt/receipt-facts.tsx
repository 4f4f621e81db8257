import type { ReactNode } from "react";
import { Time } from "@/components/shared/time";
import type { Receipt } from "@/lib/protocol/secrets";

export function ReceiptFacts({ receipt }: { receipt: Receipt }): ReactNode {
  const { views, openedAt } = receipt;
  const facts: Record<string, ReactNode> = {
    ...(receipt.label && {
      "Label (not encrypted)": <bdi className="wrap-anywhere">{receipt.label}</bdi>,
    }),
    Created: <Time value={receipt.createdAt} />,
    Expiry: <Time value={receipt.expiresAt} />,
    ...(receipt.revokedBy && { "Revoked by": `The ${receipt.revokedBy}` }),
    "Views left": receipt.viewsLeft ?? "Unlimited",
    "Failed password tries": receipt.failedAttempts,
    "Times opened": (
      <>
        {views}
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
