import type { ReactNode } from "react";
import { useSession } from "@/components/account/session-provider";
import { TextField } from "@/components/shared/text-field";
import { Checkbox } from "@/components/ui/checkbox";
import { Collapsible } from "@/components/ui/collapsible";
import { privateField } from "@/components/ui/input";
import { WebhookField } from "@/components/webhooks/fields";
import type { SecretInput } from "@/lib/client/create";
import { MAX_LABEL_CHARACTERS } from "@/lib/protocol/limits";
import { SubjectField } from "./subject-field";

export const NO_OPTIONS = { subject: "", unlinked: false, label: "", webhook: "" };
export type Options = typeof NO_OPTIONS;

export function toSecretInput({ subject, label, webhook }: Options): SecretInput {
  return {
    subject: subject || undefined,
    label: label.trim() || undefined,
    webhook: webhook.trim() ? { url: webhook } : undefined,
  };
}

interface MoreOptionsProps {
  value: Options;
  onValueChange: (value: Options) => void;
}

export function MoreOptions({ value, onValueChange }: MoreOptionsProps): ReactNode {
  const { account } = useSession();
  const bind = (
    name: "subject" | "label" | "webhook",
  ): { value: string; onValueChange: (text: string) => void } => ({
    value: value[name],
    onValueChange: (text) => onValueChange({ ...value, [name]: text }),
  });
  return (
    <Collapsible label="More options">
      <SubjectField {...bind("subject")} />
      {account && (
        <Checkbox
          label="Don't link to my account"
          hint="It stays out of your vault and your dashboard, as if you were signed out."
          checked={value.unlinked}
          onCheckedChange={(unlinked) => onValueChange({ ...value, unlinked })}
        />
      )}
      <div className="grid gap-x-3 gap-y-4 sm:grid-cols-2">
        <WebhookField
          {...bind("webhook")}
          label="Webhook"
          hint="Told when this secret is opened or ends."
        />
        <TextField
          {...privateField}
          {...bind("label")}
          label="Label"
          hint="Not encrypted. Receipts and webhooks carry it."
          maxLength={MAX_LABEL_CHARACTERS}
        />
      </div>
    </Collapsible>
  );
}
