import { useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { CopyField } from "@/components/shared/copy-field";
import { TextField } from "@/components/shared/text-field";
import { privateField } from "@/components/ui/input";

export function WebhookField(props: ComponentProps<typeof TextField>): ReactNode {
  return (
    <TextField
      {...privateField}
      inputMode="url"
      dir="ltr"
      placeholder="https://example.com/hooks/sealbin"
      {...props}
    />
  );
}

export function SigningSecret({ value }: { value: string }): ReactNode {
  const t = useTranslations("settings.webhooks");
  return <CopyField label={t("signingSecret")} value={value} hint={t("signingSecretHint")} />;
}
