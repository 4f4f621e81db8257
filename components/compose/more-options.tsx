import { useTranslations } from "next-intl";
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
const NO_CHOICES = { viewOnly: false, unlinked: false, recipientMayDestroy: false, noTrace: false };
export const NO_OPTIONS = { ...NO_TEXTS, ...NO_CHOICES };
export type Options = typeof NO_OPTIONS;

export function toSecretInput(options: Options): SecretInput {
  const { subject, label, webhook, notBefore, recipientMayDestroy, noTrace } = options;
  return {
    subject: subject || undefined,
    viewOnly: options.viewOnly || undefined,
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
  /** For a subject that came with a draft, which must not go unseen. */
  initiallyOpen: boolean;
  value: Options;
  onValueChange: (value: Options) => void;
}

export function MoreOptions({ initiallyOpen, value, onValueChange }: MoreOptionsProps): ReactNode {
  const t = useTranslations("compose.options");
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
    <Collapsible initiallyOpen={initiallyOpen} label={t("more")}>
      <SubjectField {...text("subject")} />
      <div className="grid gap-x-3 gap-y-4 sm:grid-cols-2">
        <TextField
          {...text("notBefore")}
          type="datetime-local"
          label={t("notBefore")}
          hint={value.notBefore && zoneName(value.notBefore)}
        />
        {allow.ips && (
          <TextField
            {...privateField}
            {...text("ips")}
            label={t("ips")}
            dir="ltr"
            placeholder="192.0.2.0/24, 2001:db8::1"
          />
        )}
        {allow.countries && (
          <TextField
            {...privateField}
            {...text("countries")}
            label={t("countries")}
            dir="ltr"
            placeholder="DE, GB"
          />
        )}
        {allow.asns && (
          <TextField
            {...privateField}
            {...text("asns")}
            label={t("asns")}
            dir="ltr"
            placeholder="AS64496"
          />
        )}
      </div>
      {!value.noTrace && (
        <div className="grid gap-x-3 gap-y-4 sm:grid-cols-2">
          <WebhookField {...text("webhook")} label={t("webhook")} hint={t("webhookHint")} />
          <TextField
            {...privateField}
            {...text("label")}
            label={t("label")}
            hint={t("labelHint")}
            maxLength={MAX_LABEL_CHARACTERS}
          />
        </div>
      )}
      <Checkbox {...choice("viewOnly")} label={t("viewOnly")} hint={t("viewOnlyHint")} />
      <Checkbox
        {...choice("recipientMayDestroy")}
        label={t("mayDestroy")}
        hint={t("mayDestroyHint")}
      />
      {account && !value.noTrace && (
        <Checkbox {...choice("unlinked")} label={t("unlinked")} hint={t("unlinkedHint")} />
      )}
      <Checkbox {...choice("noTrace")} label={t("noTrace")} hint={t("noTraceHint")} />
    </Collapsible>
  );
}
