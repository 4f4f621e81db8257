import { type KeyboardEvent, type ReactNode, useState } from "react";
import { NewPasswordField } from "@/components/password/new-password-field";
import { server } from "@/components/shared/connection";
import { ErrorAlert } from "@/components/shared/error-alert";
import { Form } from "@/components/shared/form";
import { rememberOwnLink } from "@/components/shared/own-links";
import { PageHeader } from "@/components/shared/page-header";
import { useAction } from "@/components/shared/use-action";
import { useHydrated } from "@/components/shared/use-hydrated";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Collapsible } from "@/components/ui/collapsible";
import { Field } from "@/components/ui/field";
import { Input, privateField } from "@/components/ui/input";
import { createSecret } from "@/lib/client/create";
import { SealbinError } from "@/lib/protocol/errors";
import { DEFAULT_EXPIRY_SECONDS, MAX_SUBJECT_CHARACTERS } from "@/lib/protocol/limits";
import { type ExpiryChoice, toExpiry } from "./expiry";
import { ExpiryField } from "./expiry-field";
import { SecretField } from "./secret-field";
import type { Shared } from "./shared-link";
import { ViewsField } from "./views-field";

export function ComposeForm({ onShared }: { onShared: (shared: Shared) => void }): ReactNode {
  const [text, setText] = useState("");
  const [subject, setSubject] = useState("");
  const [password, setPassword] = useState("");
  const [expiry, setExpiry] = useState<ExpiryChoice>(DEFAULT_EXPIRY_SECONDS);
  const [maxViews, setMaxViews] = useState<number | null>(1);
  const { busy, error, run } = useAction();
  const hydrated = useHydrated();

  async function create(): Promise<void> {
    if (!text) throw new SealbinError("invalid_request", "Type or paste the secret first.");
    const secret = await createSecret(server, {
      text,
      subject: subject || undefined,
      password,
      maxViews,
      ...toExpiry(expiry),
    });
    rememberOwnLink(secret.id, secret.expiresAt);
    onShared({ ...secret, subject, password });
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
              <Field label="Subject" hint="Encrypted too. The recipient sees it with the secret.">
                {(control) => (
                  <Input
                    {...control}
                    {...privateField}
                    dir="auto"
                    maxLength={MAX_SUBJECT_CHARACTERS}
                    value={subject}
                    onChange={({ target }) => setSubject(target.value)}
                  />
                )}
              </Field>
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
