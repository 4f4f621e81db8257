import Link from "next/link";
import { useTranslations } from "next-intl";
import { type KeyboardEvent, type ReactNode, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { NewPasswordField } from "@/components/password/new-password-field";
import type { Draft } from "@/components/share/draft";
import { ErrorAlert } from "@/components/shared/error-alert";
import { Form } from "@/components/shared/form";
import { rememberOwnLink } from "@/components/shared/own-links";
import { PageHeader } from "@/components/shared/page-header";
import { useAction } from "@/components/shared/use-action";
import { useHydrated } from "@/components/shared/use-hydrated";
import { useSite } from "@/components/site/site-provider";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { createSecret } from "@/lib/client/create";
import { MAX_SUBJECT_CHARACTERS } from "@/lib/protocol/limits";
import { ContentFields, UploadProgress } from "./content-fields";
import { type ExpiryChoice, toExpiry, useDefaultExpiry } from "./expiry";
import { ExpiryField } from "./expiry-field";
import { MoreOptions, NO_OPTIONS, toSecretInput } from "./more-options";
import type { Shared } from "./shared-link";
import { useContent } from "./use-content";
import { ViewsField } from "./views-field";

export interface ComposeFormProps {
  draft?: Draft;
  /** Above the fields. */
  notice?: ReactNode;
  onShared: (shared: Shared) => void;
}

export function ComposeForm({ draft, notice, onShared }: ComposeFormProps): ReactNode {
  const t = useTranslations();
  const content = useContent(draft);
  const [options, setOptions] = useState({
    ...NO_OPTIONS,
    subject: draft?.subject?.slice(0, MAX_SUBJECT_CHARACTERS) ?? "",
  });
  const { subject, unlinked, noTrace } = options;
  const [password, setPassword] = useState("");
  const [expiry, setExpiry] = useState<ExpiryChoice>(useDefaultExpiry());
  const [maxViews, setMaxViews] = useState<number | null>(1);
  const { busy, error, run } = useAction();
  const { session } = useSession();
  const hydrated = useHydrated();
  const { policy } = useSite();

  async function create(): Promise<void> {
    const secret = await content.send(async (connection, outgoing) => {
      const vault = unlinked || noTrace ? undefined : session.vaultWriter();
      const choices = { ...toSecretInput(options), ...toExpiry(expiry), password, maxViews, vault };
      return {
        ...(await createSecret(connection, { ...outgoing, ...choices })),
        inVault: Boolean(vault),
      };
    });
    if (!secret) return;
    rememberOwnLink(secret.id, secret.expiresAt);
    onShared({ ...secret, subject, password, noTrace });
  }

  return (
    <>
      <PageHeader title={t("common.shareSecret")} lead={t("compose.lead")} />
      <Card>
        <Form onSubmit={() => run(create)} onKeyDown={submitOnCtrlEnter}>
          {notice}
          <ContentFields {...content} />
          {/* A choice made before the script runs would be undone by it, unnoticed. */}
          <fieldset disabled={!hydrated || content.isSending} className="min-w-0 space-y-4">
            <div className="grid grid-cols-2 gap-3 sm:grid-cols-[10rem_9rem_1fr]">
              <ExpiryField value={expiry} onValueChange={setExpiry} />
              <ViewsField value={maxViews} onValueChange={setMaxViews} />
              <div className="max-sm:order-2 max-sm:col-span-full">
                <NewPasswordField
                  label={t("common.passwordOrPin")}
                  placeholder={t(policy.passwordRequired ? "compose.required" : "compose.optional")}
                  required={policy.passwordRequired}
                  value={password}
                  onValueChange={setPassword}
                />
              </div>
            </div>
            <MoreOptions
              initiallyOpen={Boolean(draft?.subject)}
              value={options}
              onValueChange={setOptions}
            />
          </fieldset>
          <ErrorAlert error={error} />
          {content.upload.progress ? (
            <UploadProgress {...content} />
          ) : (
            <div className="flex items-center justify-end gap-4">
              <p className="text-xs text-muted-foreground max-sm:hidden">{t("compose.shortcut")}</p>
              <Button
                type="submit"
                size="lg"
                disabled={!hydrated}
                busy={busy}
                className="max-sm:w-full"
              >
                {t("compose.create")}
              </Button>
            </div>
          )}
        </Form>
      </Card>
      <p className="mt-5 flex flex-wrap justify-center gap-x-6 gap-y-2 text-sm">
        <Link href="/request" prefetch={false} className="link">
          {t("compose.request")}
        </Link>
        <Link href="/handover" prefetch={false} className="link">
          {t("compose.handover")}
        </Link>
        <Link href="/open" prefetch={false} className="link">
          {t("compose.open.title")}
        </Link>
      </p>
    </>
  );
}

function submitOnCtrlEnter(event: KeyboardEvent<HTMLFormElement>): void {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  event.currentTarget.requestSubmit();
}
