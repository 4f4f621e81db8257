"use client";

import { Fingerprint, KeyRound } from "lucide-react";
import Link from "next/link";
import { redirect } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { PasswordField } from "@/components/password/password-field";
import { ActionForm } from "@/components/shared/action-form";
import { ErrorAlert } from "@/components/shared/error-alert";
import { Panel } from "@/components/shared/panel";
import { TextField } from "@/components/shared/text-field";
import { useAction } from "@/components/shared/use-action";
import { useHydrated } from "@/components/shared/use-hydrated";
import { useSite } from "@/components/site/site-provider";
import { Button } from "@/components/ui/button";
import { verbatimField } from "@/components/ui/input";
import {
  getSignInChallenge,
  signInWithPasskey,
  signInWithPassword,
} from "@/lib/client/account/session";
import { askPasskey, type PasskeyUse } from "@/lib/client/account/webauthn";
import { OidcButton } from "./oidc-button";
import { useSession } from "./session-provider";
import { usePasskeyAutofill } from "./use-passkey-autofill";

export function SignIn(): ReactNode {
  const t = useTranslations("account");
  const { account, session } = useSession();
  const { connection } = session;
  const [username, setUsername] = useState("");
  const [password, setPassword] = useState("");
  const { signUp } = useSite().policy;
  const passkey = useAction();
  const hydrated = useHydrated();

  const withPassword = async (): Promise<void> =>
    session.signedIn(await signInWithPassword(connection, username, password));
  const withPasskey = async (use: PasskeyUse): Promise<void> =>
    session.signedIn(await signInWithPasskey(connection, use));
  const askForPasskey = async (): Promise<void> =>
    withPasskey(await askPasskey(await getSignInChallenge(connection)));
  // Not after a failure: an authenticator that answers unprompted would fail again without end.
  usePasskeyAutofill(!account && !passkey.busy && !passkey.error, (use) =>
    passkey.run(() => withPasskey(use)),
  );

  if (account) redirect("/dashboard");
  return (
    <Panel icon={KeyRound} title={t("signIn.heading")} lead={t("signIn.lead")}>
      <ActionForm submitLabel={t("signIn.title")} onSubmit={withPassword}>
        <TextField
          {...verbatimField}
          label={t("fields.username")}
          dir="auto"
          autoComplete="username webauthn"
          required
          value={username}
          onValueChange={setUsername}
        />
        <PasswordField
          label={t("fields.vaultPassword")}
          autoComplete="current-password"
          value={password}
          onValueChange={setPassword}
        />
      </ActionForm>
      <Button
        variant="outline"
        size="lg"
        className="w-full"
        disabled={!hydrated}
        busy={passkey.busy}
        onClick={() => passkey.run(askForPasskey)}
      >
        <Fingerprint />
        {t("signIn.usePasskey")}
      </Button>
      <ErrorAlert error={passkey.error} />
      <OidcButton />
      <p className="flex flex-wrap justify-center gap-x-6 gap-y-2 text-sm">
        {(signUp === "open" || signUp === "invite") && (
          <Link href="/sign-up" prefetch={false} className="link">
            {t("signUp.title")}
          </Link>
        )}
        <Link href="/recover" prefetch={false} className="link">
          {t("recover.title")}
        </Link>
      </p>
    </Panel>
  );
}
