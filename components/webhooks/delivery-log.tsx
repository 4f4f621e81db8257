import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ErrorAlert } from "@/components/shared/error-alert";
import { Time } from "@/components/shared/time";
import { useAction } from "@/components/shared/use-action";
import { useLoaded } from "@/components/shared/use-loaded";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { listDeliveries, sendTestEvent, type WebhookRef } from "@/lib/client/deliveries";
import type { Connection } from "@/lib/client/transport";

const BADGES = { pending: "warning", delivered: undefined, failed: "destructive" } as const;

export function DeliveryLog({
  connection,
  webhook,
}: {
  connection: Connection;
  webhook: WebhookRef;
}): ReactNode {
  const t = useTranslations("settings.deliveries");
  const {
    value: items,
    error,
    reload,
  } = useLoaded(() => listDeliveries(connection, webhook), 2000);
  const test = useAction();
  return (
    <>
      <ErrorAlert error={test.error ?? error} />
      {items?.length === 0 && <p className="text-sm text-muted-foreground">{t("empty")}</p>}
      <ul aria-label={t("title")} className="divide-y text-sm">
        {items?.map(({ id, event, state, createdAt, attempts, outcome, nextAttemptAt }) => (
          <li key={id} className="py-2">
            <p className="flex flex-wrap items-center justify-between gap-x-3">
              <code dir="ltr">{event}</code>
              <Badge variant={BADGES[state]}>{t(`states.${state}`)}</Badge>
            </p>
            <p className="mt-0.5 text-xs text-muted-foreground">
              {outcome ? (
                t.rich(nextAttemptAt ? "willRetry" : "attempted", {
                  attempts,
                  time: () => <Time value={createdAt} />,
                  outcome: () => (
                    <bdi>
                      <Outcome text={outcome} />
                    </bdi>
                  ),
                  next: () => nextAttemptAt && <Time value={nextAttemptAt} />,
                })
              ) : (
                <Time value={createdAt} />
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
        {t("sendTest")}
      </Button>
    </>
  );
}

/** The server logs it in English (lib/server/webhooks/send.ts). Any other text is shown as it is. */
function Outcome({ text }: { text: string }): ReactNode {
  const t = useTranslations("settings.deliveries.outcomes");
  const status = /^HTTP (\d+), and redirects are not followed$/.exec(text)?.[1];
  if (status) return t("redirected", { status });
  const code = /^Could not connect \((.+)\)$/.exec(text)?.[1];
  if (code) return t("notConnected", { code });
  return text === "No answer in time" ? t("timedOut") : text;
}
