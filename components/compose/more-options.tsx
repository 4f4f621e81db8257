import type { ReactNode } from "react";
import { useSession } from "@/components/account/session-provider";
import { TextField } from "@/components/shared/text-field";
import { useSite } from "@/components/site/site-provider";
import { Checkbox } from "@/components/ui/checkbox";
import { Collapsible } from "@/components/ui/collapsible";
import { privateField } from "@/components/ui/input";
import { WebhookField } from "@/components/webhooks/fields";
import type { SecretInput } from "@/lib/client/create";
import { parseRules } from "@/lib/client/rules";
import { MAX_LABEL_CHARACTERS } from "@/lib/protocol/limits";
import { zoneName } from "./expiry";
import { SubjectField } from "./subject-field";

const NO_TEXTS = {
  subject: "",
  label: "",
  webhook: "",
  ips: "",
  countries: "",
  asns: "",
  notBefore: "",
};
const NO_CHOICES = { unlinked: false, recipientMayDestroy: false, noTrace: false };
export const NO_OPTIONS = { ...NO_TEXTS, ...NO_CHOICES };
export type Options = typeof NO_OPTIONS;

export function toSecretInput(options: Options): SecretInput {
  const { subject, label, webhook, notBefore, recipientMayDestroy, noTrace } = options;
  return {
    subject: subject || undefined,
    allow: parseRules(options),
    notBefore: notBefore ? new Date(notBefore) : undefined,
    recipientMayDestroy,
    noTrace,
    ...(!noTrace && {
      label: label.trim() || undefined,
      webhook: webhook.trim() ? { url: webhook } : undefined,
    }),
  };
}

interface MoreOptionsProps {
  value: Options;
  onValueChange: (value: Options) => void;
}

export function MoreOptions({ value, onValueChange }: MoreOptionsProps): ReactNode {
  const { account } = useSession();
  const { allow } = useSite().features;
  const text = (
    name: keyof typeof NO_TEXTS,
  ): { value: string; onValueChange: (text: string) => void } => ({
    value: value[name],
    onValueChange: (typed) => onValueChange({ ...value, [name]: typed }),
  });
  const choice = (
    name: keyof typeof NO_CHOICES,
  ): { checked: boolean; onCheckedChange: (checked: boolean) => void } => ({
    checked: value[name],
    onCheckedChange: (checked) => onValueChange({ ...value, [name]: checked }),
  });
  return (
    <Collapsible label="More options">
      <SubjectField {...text("subject")} />
      <div className="grid gap-x-3 gap-y-4 sm:grid-cols-2">
        <TextField
          {...text("notBefore")}
          type="datetime-local"
          label="Not readable before"
          hint={value.notBefore && zoneName(value.notBefore)}
        />
        {allow.ips && (
          <TextField
            {...privateField}
            {...text("ips")}
            label="Only from addresses"
            placeholder="192.0.2.0/24, 2001:db8::1"
          />
        )}
        {allow.countries && (
          <TextField
            {...privateField}
            {...text("countries")}
            label="Only from countries"
            placeholder="DE, GB"
          />
        )}
        {allow.asns && (
          <TextField
            {...privateField}
            {...text("asns")}
            label="Only from networks"
            placeholder="AS64496"
          />
        )}
      </div>
      {!value.noTrace && (
        <div className="grid gap-x-3 gap-y-4 sm:grid-cols-2">
          <WebhookField
            {...text("webhook")}
            label="Webhook"
            hint="Told when this secret is opened or ends."
          />
          <TextField
            {...privateField}
            {...text("label")}
            label="Label"
            hint="Not encrypted. Receipts and webhooks carry it."
            maxLength={MAX_LABEL_CHARACTERS}
          />
        </div>
      )}
      <Checkbox
        {...choice("recipientMayDestroy")}
        label="The recipient may destroy it"
        hint="They can erase it before its views or its time run out."
      />
      {account && !value.noTrace && (
        <Checkbox
          {...choice("unlinked")}
          label="Don't link to my account"
          hint="It stays out of your vault and your dashboard."
        />
      )}
      <Checkbox
        {...choice("noTrace")}
        label="Leave no trace"
        hint="The server keeps no receipt, times or owner, so you will not learn whether it was opened."
      />
    </Collapsible>
  );
}
