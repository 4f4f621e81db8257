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
  const { connection } = useSession().session;
  const { value: items, error, reload } = useLoaded(() => listWebhooks(connection));
  const [url, setUrl] = useState("");
  const [events, setEvents] = useState<WebhookEvent[]>([...WEBHOOK_EVENTS]);
  const [logId, setLogId] = useState<string>();

  return (
    <Section title="Webhooks">
      {items?.map((webhook) => (
        <Row key={webhook.id} name={webhook.url} detail={webhook.events.join(", ")}>
          <Button variant="outline" onClick={() => setLogId(webhook.id)}>
            Deliveries
          </Button>
          <ConfirmButton
            label="Remove"
            question="Stop sending to this address?"
            onConfirm={() => removeWebhook(connection, webhook.id).then(reload)}
          />
        </Row>
      ))}
      <Row
        name="New webhook"
        detail="Tells your own server when one of your secrets is opened or ends."
      >
        <ProofDialog
          label="Add a webhook"
          description="Events carry a secret's id, state and label, and never its key, subject or content."
          submitLabel="Add"
          onClose={() => setUrl("")}
          onProof={async (proof, close) => {
            const { secret } = await addWebhook(connection, proof, { url, events });
            await reload();
            return (
              <>
                <SigningSecret value={secret} />
                <Done onClose={close}>The webhook has been added.</Done>
              </>
            );
          }}
        >
          <WebhookField label="Address" required value={url} onValueChange={setUrl} />
          <fieldset className="grid grid-cols-2 gap-2">
            <legend className="mb-2 text-sm font-medium">Events</legend>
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
          <Dialog title="Deliveries" onClose={() => setLogId(undefined)}>
            <DeliveryLog connection={connection} webhook={logId} />
          </Dialog>
        )}
      </Row>
      <ErrorAlert error={error} />
    </Section>
  );
}
