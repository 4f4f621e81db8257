"use client";

import { UserRoundPlus } from "lucide-react";
import Link from "next/link";
import { redirect } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { NewPasswordField } from "@/components/password/new-password-field";
import { ActionForm } from "@/components/shared/action-form";
import { server } from "@/components/shared/connection";
import { PageError } from "@/components/shared/errors";
import { Panel } from "@/components/shared/panel";
import { TextField } from "@/components/shared/text-field";
import { useHydrated } from "@/components/shared/use-hydrated";
import { useSite } from "@/components/site/site-provider";
import { privateField, verbatimField } from "@/components/ui/input";
import { type Enrolment, prepareSignUp } from "@/lib/client/account/enrol";
import { USERNAME } from "@/lib/protocol/username";
import { OidcButton } from "./oidc-button";
import { useSession } from "./session-provider";
import { useEnrol } from "./use-enrol";
import { Welcome } from "./welcome";

export function SignUp(): ReactNode {
  const t = useTranslations("account");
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
      ? t("signUp.providerOnlyLead", { provider: policy.oidcName ?? "" })
      : t("signUp.closedLead");
  return (
    <Panel
      icon={UserRoundPlus}
      tone="neutral"
      title={policy.signUp === "oidc" ? t("signUp.title") : t("signUp.closedTitle")}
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
  const t = useTranslations("account");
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
    if (!USERNAME.test(name)) throw new PageError("badUsername");
    onEnrolled(await enrol(name, password));
  }

  return (
    <Panel
      icon={UserRoundPlus}
      title={t("signUp.title")}
      lead={
        hasOidcIdentity
          ? t("signUp.providerLead", { provider: policy.oidcName ?? "" })
          : t("signUp.lead")
      }
    >
      <ActionForm submitLabel={t("signUp.submit")} onSubmit={submit}>
        {(policy.signUp === "invite" || linked) && (
          <TextField
            {...privateField}
            label={t("signUp.invitation")}
            hint={t("signUp.invitationHint")}
            dir="ltr"
            required
            value={invitation}
            onValueChange={setInvitation}
          />
        )}
        <TextField
          {...verbatimField}
          label={t("fields.username")}
          dir="auto"
          autoComplete="username"
          required
          value={username}
          onValueChange={setUsername}
        />
        <NewPasswordField
          label={t("fields.vaultPassword")}
          hint={t("signUp.passwordHint")}
          autoComplete="new-password"
          required
          value={password}
          onValueChange={setPassword}
        />
      </ActionForm>
      <p className="text-sm text-muted-foreground">
        {t.rich("signUp.haveAccount", {
          link: (text) => (
            <Link href="/sign-in" prefetch={false} className="link">
              {text}
            </Link>
          ),
        })}
      </p>
    </Panel>
  );
}
