"use client";

import { UserRoundPlus } from "lucide-react";
import Link from "next/link";
import { redirect } from "next/navigation";
import { type ReactNode, useState } from "react";
import { NewPasswordField } from "@/components/password/new-password-field";
import { ActionForm } from "@/components/shared/action-form";
import { server } from "@/components/shared/connection";
import { Panel } from "@/components/shared/panel";
import { TextField } from "@/components/shared/text-field";
import { useHydrated } from "@/components/shared/use-hydrated";
import { useSite } from "@/components/site/site-provider";
import { privateField, verbatimField } from "@/components/ui/input";
import { type Enrolment, prepareSignUp } from "@/lib/client/account/enrol";
import { SealbinError } from "@/lib/protocol/errors";
import { USERNAME, USERNAME_RULE } from "@/lib/protocol/username";
import { OidcButton } from "./oidc-button";
import { useSession } from "./session-provider";
import { useEnrol } from "./use-enrol";
import { Welcome } from "./welcome";

export function SignUp(): ReactNode {
  const { account } = useSession();
  const [enrolment, setEnrolment] = useState<Enrolment>();
  const { policy, hasOidcIdentity } = useSite();
  // In the fragment, so that no log keeps it.
  const invitation = useHydrated() ? location.hash.slice(1) : "";
  if (enrolment) return <Welcome enrolment={enrolment} />;
  if (account) redirect("/dashboard");
  const isOpen =
    policy.signUp === "open" ||
    policy.signUp === "invite" ||
    (policy.signUp === "oidc" && hasOidcIdentity);
  if (isOpen || invitation)
    return <SignUpForm key={invitation} invitation={invitation} onEnrolled={setEnrolment} />;
  const lead =
    policy.signUp === "oidc"
      ? `On this server, accounts come through ${policy.oidcName}.`
      : "This server takes no new accounts. Opening a link needs none.";
  return (
    <Panel
      icon={UserRoundPlus}
      tone="neutral"
      title={policy.signUp === "oidc" ? "Create an account" : "Sign-up is closed"}
      lead={lead}
    >
      {policy.signUp === "oidc" && <OidcButton />}
    </Panel>
  );
}

interface SignUpFormProps {
  invitation: string;
  onEnrolled: (enrolment: Enrolment) => void;
}

function SignUpForm({ invitation: linked, onEnrolled }: SignUpFormProps): ReactNode {
  const { policy, hasOidcIdentity } = useSite();
  const [invitation, setInvitation] = useState(linked);
  const [username, setUsername] = useState("");
  const [password, setPassword] = useState("");
  const enrol = useEnrol(
    (...input) =>
      prepareSignUp(server, ...input, {
        invitation: invitation.split("#").at(-1)?.trim() || undefined,
        viaOidc: hasOidcIdentity,
      }),
    invitation,
  );

  async function submit(): Promise<void> {
    const name = username.trim();
    if (!USERNAME.test(name))
      throw new SealbinError("invalid_request", `A username is ${USERNAME_RULE}.`);
    onEnrolled(await enrol(name, password));
  }

  return (
    <Panel
      icon={UserRoundPlus}
      title="Create an account"
      lead={
        hasOidcIdentity
          ? `You will sign in through ${policy.oidcName}. Your vault needs a password of its own, which nobody else gets.`
          : "Find and manage your links on any device, in a vault that the server cannot read."
      }
    >
      <ActionForm submitLabel="Create account" onSubmit={submit}>
        {(policy.signUp === "invite" || linked) && (
          <TextField
            {...privateField}
            label="Invitation"
            hint="Its code, or its whole link."
            required
            value={invitation}
            onValueChange={setInvitation}
          />
        )}
        <TextField
          {...verbatimField}
          label="Username"
          autoComplete="username"
          required
          value={username}
          onValueChange={setUsername}
        />
        <NewPasswordField
          label="Vault password"
          hint="At least 10 characters, and hard to guess. It never leaves this browser."
          autoComplete="new-password"
          required
          value={password}
          onValueChange={setPassword}
        />
      </ActionForm>
      <p className="text-sm text-muted-foreground">
        Have an account?{" "}
        <Link href="/sign-in" prefetch={false} className="link">
          Sign in
        </Link>
      </p>
    </Panel>
  );
}
