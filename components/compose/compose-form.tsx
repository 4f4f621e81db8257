import { type KeyboardEvent, type ReactNode, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { NewPasswordField } from "@/components/password/new-password-field";
import { ErrorAlert } from "@/components/shared/error-alert";
import { Form } from "@/components/shared/form";
import { rememberOwnLink } from "@/components/shared/own-links";
import { PageHeader } from "@/components/shared/page-header";
import { useAction } from "@/components/shared/use-action";
import { useHydrated } from "@/components/shared/use-hydrated";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Checkbox } from "@/components/ui/checkbox";
import { Collapsible } from "@/components/ui/collapsible";
import { createSecret } from "@/lib/client/create";
import { SealbinError } from "@/lib/protocol/errors";
import { DEFAULT_EXPIRY_SECONDS } from "@/lib/protocol/limits";
import { type ExpiryChoice, toExpiry } from "./expiry";
import { ExpiryField } from "./expiry-field";
import { SecretField } from "./secret-field";
import type { Shared } from "./shared-link";
import { SubjectField } from "./subject-field";
import { ViewsField } from "./views-field";

export function ComposeForm({ onShared }: { onShared: (shared: Shared) => void }): ReactNode {
  const [text, setText] = useState("");
  const [subject, setSubject] = useState("");
  const [password, setPassword] = useState("");
  const [expiry, setExpiry] = useState<ExpiryChoice>(DEFAULT_EXPIRY_SECONDS);
  const [maxViews, setMaxViews] = useState<number | null>(1);
  const { busy, error, run } = useAction();
  const [unlinked, setUnlinked] = useState(false);
  const { account, session } = useSession();
  const hydrated = useHydrated();

  async function create(): Promise<void> {
    if (!text) throw new SealbinError("invalid_request", "Type or paste the secret first.");
    const vault = unlinked ? undefined : session.vaultWriter();
    const secret = await createSecret(session.connection, {
      vault,
      text,
      subject: subject || undefined,
      password,
      maxViews,
      ...toExpiry(expiry),
    });
    rememberOwnLink(secret.id, secret.expiresAt);
    onShared({ ...secret, subject, password, inVault: Boolean(vault) });
  }

  return (
    <>
      <PageHeader
        title="Share a secret"
        lead="Encrypted on your device, behind a link that expires."
      />
      <Card>
        <Form onSubmit={() => run(create)} onKeyDown={submitOnCtrlEnter}>
          <SecretField value={text} onValueChange={setText} />
          {/* A choice made before the script runs would be undone by it, unnoticed. */}
          <fieldset disabled={!hydrated} className="min-w-0 space-y-4">
            <div className="grid grid-cols-2 gap-3 sm:grid-cols-[9rem_8rem_1fr]">
              <ExpiryField value={expiry} onValueChange={setExpiry} />
              <ViewsField value={maxViews} onValueChange={setMaxViews} />
              <div className="max-sm:order-2 max-sm:col-span-full">
                <NewPasswordField
                  label="Password or PIN"
                  placeholder="Optional"
                  value={password}
                  onValueChange={setPassword}
                />
              </div>
            </div>
            <Collapsible label="More options">
              <SubjectField value={subject} onValueChange={setSubject} />
              {account && (
                <Checkbox
                  label="Don't link to my account"
                  hint="It stays out of your vault and your dashboard, as if you were signed out."
                  checked={unlinked}
                  onCheckedChange={setUnlinked}
                />
              )}
            </Collapsible>
            <ErrorAlert error={error} />
            <div className="flex items-center justify-end gap-4">
              <p className="text-xs text-muted-foreground max-sm:hidden">or press Ctrl+Enter</p>
              <Button type="submit" size="lg" busy={busy} className="max-sm:w-full">
                Create link
              </Button>
            </div>
          </fieldset>
        </Form>
      </Card>
    </>
  );
}

function submitOnCtrlEnter(event: KeyboardEvent<HTMLFormElement>): void {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  event.currentTarget.requestSubmit();
}
