import type { ReactNode } from "react";
import { ErrorAlert } from "@/components/shared/error-alert";
import { count } from "@/components/shared/format";
import { Time } from "@/components/shared/time";
import { useAction } from "@/components/shared/use-action";
import { useLoaded } from "@/components/shared/use-loaded";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { listDeliveries, sendTestEvent, type WebhookRef } from "@/lib/client/deliveries";
import type { Connection } from "@/lib/client/transport";

const BADGES = {
  pending: <Badge variant="warning">Pending</Badge>,
  delivered: <Badge>Delivered</Badge>,
  failed: <Badge variant="destructive">Failed</Badge>,
};

export function DeliveryLog({
  connection,
  webhook,
}: {
  connection: Connection;
  webhook: WebhookRef;
}): ReactNode {
  const {
    value: items,
    error,
    reload,
  } = useLoaded(() => listDeliveries(connection, webhook), 2000);
  const test = useAction();
  return (
    <>
      <ErrorAlert error={test.error ?? error} />
      {items?.length === 0 && (
        <p className="text-sm text-muted-foreground">Nothing has been sent in the last 7 days.</p>
      )}
      <ul aria-label="Deliveries" className="divide-y text-sm">
        {items?.map(({ id, event, state, createdAt, attempts, outcome, nextAttemptAt }) => (
          <li key={id} className="py-2">
            <p className="flex items-center justify-between gap-3">
              <code>{event}</code>
              {BADGES[state]}
            </p>
            <p className="mt-0.5 text-xs text-muted-foreground">
              <Time value={createdAt} />
              {outcome && ` · ${outcome} · ${count(attempts, "attempt")}`}
              {outcome && nextAttemptAt && (
                <>
                  , next <Time value={nextAttemptAt} />
                </>
              )}
            </p>
          </li>
        ))}
      </ul>
      <Button
        variant="outline"
        busy={test.busy}
        onClick={() => test.run(() => sendTestEvent(connection, webhook).then(reload))}
      >
        Send a test
      </Button>
    </>
  );
}
