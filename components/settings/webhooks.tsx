import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Done, ProofDialog } from "@/components/account/proof-dialog";
import { useSession } from "@/components/account/session-provider";
import { ConfirmButton } from "@/components/shared/confirm-button";
import { ErrorAlert } from "@/components/shared/error-alert";
import { useLoaded } from "@/components/shared/use-loaded";
import { Row, Section } from "@/components/shared/section";
import { Button } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/checkbox";
import { Dialog } from "@/components/ui/dialog";
import { DeliveryLog } from "@/components/webhooks/delivery-log";
import { SigningSecret, WebhookField } from "@/components/webhooks/fields";
import { addWebhook, listWebhooks, removeWebhook } from "@/lib/client/account/automation";
import { WEBHOOK_EVENTS } from "@/lib/protocol/limits";
import type { WebhookEvent } from "@/lib/protocol/webhooks";

export function Webhooks(): ReactNode {
  const t = useTranslations("settings");
  const { connection } = useSession().session;
  const { value: items, error, reload } = useLoaded(() => listWebhooks(connection));
  const [url, setUrl] = useState("");
  const [events, setEvents] = useState<WebhookEvent[]>([...WEBHOOK_EVENTS]);
  const [logId, setLogId] = useState<string>();

  return (
    <Section title={t("webhooks.title")}>
      {items?.map((webhook) => (
        <Row
          key={webhook.id}
          name={<span dir="ltr">{webhook.url}</span>}
          detail={<span dir="ltr">{webhook.events.join(", ")}</span>}
        >
          <Button variant="outline" onClick={() => setLogId(webhook.id)}>
            {t("deliveries.title")}
          </Button>
          <ConfirmButton
            label={t("remove")}
            question={t("webhooks.removeQuestion")}
            confirmLabel={t("webhooks.removeConfirm")}
            onConfirm={() => removeWebhook(connection, webhook.id).then(reload)}
          />
        </Row>
      ))}
      <Row name={t("webhooks.newName")} detail={t("webhooks.newDetail")}>
        <ProofDialog
          label={t("webhooks.add")}
          description={t("webhooks.addDescription")}
          submitLabel={t("add")}
          onClose={() => setUrl("")}
          onProof={async (proof, close) => {
            const { secret } = await addWebhook(connection, proof, { url, events });
            await reload();
            return (
              <>
                <SigningSecret value={secret} />
                <Done onClose={close}>{t("webhooks.added")}</Done>
              </>
            );
          }}
        >
          <WebhookField label={t("webhooks.address")} required value={url} onValueChange={setUrl} />
          <fieldset className="grid grid-cols-2 gap-2">
            <legend className="mb-2 text-sm font-medium">{t("webhooks.events")}</legend>
            {WEBHOOK_EVENTS.map((event) => (
              <Checkbox
                key={event}
                label={event}
                checked={events.includes(event)}
                onCheckedChange={(checked) =>
                  setEvents(
                    checked ? [...events, event] : events.filter((other) => other !== event),
                  )
                }
              />
            ))}
          </fieldset>
        </ProofDialog>
        {logId && (
          <Dialog title={t("deliveries.title")} onClose={() => setLogId(undefined)}>
            <DeliveryLog connection={connection} webhook={logId} />
          </Dialog>
        )}
      </Row>
      <ErrorAlert error={error} />
    </Section>
  );
}
