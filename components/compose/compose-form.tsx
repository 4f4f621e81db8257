import Link from "next/link";
import { type KeyboardEvent, type ReactNode, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { AttachButtons, AttachedFiles } from "@/components/files/attachments";
import { TransferProgress } from "@/components/files/transfer-progress";
import { useAttachments } from "@/components/files/use-attachments";
import { NewPasswordField } from "@/components/password/new-password-field";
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
import { SealbinError } from "@/lib/protocol/errors";
import { type ExpiryChoice, toExpiry, useDefaultExpiry } from "./expiry";
import { ExpiryField } from "./expiry-field";
import { MoreOptions, NO_OPTIONS, toSecretInput } from "./more-options";
import { SecretField } from "./secret-field";
import type { Shared } from "./shared-link";
import { useUpload } from "./use-upload";
import { ViewsField } from "./views-field";

export function ComposeForm({ onShared }: { onShared: (shared: Shared) => void }): ReactNode {
  const [text, setText] = useState("");
  const [options, setOptions] = useState(NO_OPTIONS);
  const { subject, unlinked, noTrace } = options;
  const [password, setPassword] = useState("");
  const [expiry, setExpiry] = useState<ExpiryChoice>(useDefaultExpiry());
  const [maxViews, setMaxViews] = useState<number | null>(1);
  const { busy, error, run } = useAction();
  const { account, session } = useSession();
  const hydrated = useHydrated();
  const { limits, policy } = useSite();
  const maxSize = account ? limits.maxAccountBytes : limits.maxAnonymousBytes;
  const attachments = useAttachments(maxSize, !busy);
  const upload = useUpload();

  async function create(): Promise<void> {
    const { files, isOverLimit } = attachments;
    // The list of files already says so.
    if (isOverLimit) return;
    if (!text && files.length === 0)
      throw new SealbinError("invalid_request", "Type or paste the secret first, or add a file.");
    const vault = unlinked || noTrace ? undefined : session.vaultWriter();
    const draft = {
      text: text || undefined,
      ...toSecretInput(options),
      files,
      password,
      maxViews,
      vault,
      accountId: account?.id,
      ...toExpiry(expiry),
    };
    const secret = await upload.run(session.connection, (connection, onProgress) =>
      createSecret(connection, { ...draft, onProgress }),
    );
    if (!secret) return;
    rememberOwnLink(secret.id, secret.expiresAt);
    onShared({ ...secret, subject, password, noTrace, inVault: Boolean(vault) });
  }

  return (
    <>
      <PageHeader
        title="Share a secret"
        lead="Encrypted on your device, behind a link that expires."
      />
      <Card>
        <Form onSubmit={() => run(create)} onKeyDown={submitOnCtrlEnter}>
          {/* A change made during an upload would not be in the secret. */}
          <fieldset disabled={Boolean(upload.progress)} className="min-w-0 space-y-4">
            <SecretField
              value={text}
              onValueChange={setText}
              tools={maxSize > 0 && <AttachButtons attachments={attachments} />}
            />
            <AttachedFiles attachments={attachments} />
          </fieldset>
          {/* A choice made before the script runs would be undone by it, unnoticed. */}
          <fieldset disabled={!hydrated || Boolean(upload.progress)} className="min-w-0 space-y-4">
            <div className="grid grid-cols-2 gap-3 sm:grid-cols-[9rem_8rem_1fr]">
              <ExpiryField value={expiry} onValueChange={setExpiry} />
              <ViewsField value={maxViews} onValueChange={setMaxViews} />
              <div className="max-sm:order-2 max-sm:col-span-full">
                <NewPasswordField
                  label="Password or PIN"
                  placeholder={policy.passwordRequired ? "Required" : "Optional"}
                  required={policy.passwordRequired}
                  value={password}
                  onValueChange={setPassword}
                />
              </div>
            </div>
            <MoreOptions value={options} onValueChange={setOptions} />
          </fieldset>
          <ErrorAlert error={error} />
          {upload.progress ? (
            <TransferProgress
              label="Encrypting and uploading"
              progress={upload.progress}
              onCancel={upload.cancel}
            />
          ) : (
            <div className="flex items-center justify-end gap-4">
              <p className="text-xs text-muted-foreground max-sm:hidden">or press Ctrl+Enter</p>
              <Button
                type="submit"
                size="lg"
                disabled={!hydrated}
                busy={busy}
                className="max-sm:w-full"
              >
                Create link
              </Button>
            </div>
          )}
        </Form>
      </Card>
      <p className="mt-5 flex flex-wrap justify-center gap-x-6 gap-y-2 text-sm">
        <Link href="/request" prefetch={false} className="link">
          Ask for a secret
        </Link>
        <Link href="/handover" prefetch={false} className="link">
          Hand one to a verified person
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
