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
import { verbatimField } from "@/components/ui/input";
import { type Enrolment, prepareSignUp } from "@/lib/client/account/enrol";
import { SealbinError } from "@/lib/protocol/errors";
import { USERNAME, USERNAME_RULE } from "@/lib/protocol/username";
import { useSession } from "./session-provider";
import { useEnrol } from "./use-enrol";
import { Welcome } from "./welcome";

export function SignUp(): ReactNode {
  const { account } = useSession();
  const [enrolment, setEnrolment] = useState<Enrolment>();
  if (enrolment) return <Welcome enrolment={enrolment} />;
  if (account) redirect("/dashboard");
  return <SignUpForm onEnrolled={setEnrolment} />;
}

function SignUpForm({ onEnrolled }: { onEnrolled: (enrolment: Enrolment) => void }): ReactNode {
  const [username, setUsername] = useState("");
  const [password, setPassword] = useState("");
  const enrol = useEnrol((...input) => prepareSignUp(server, ...input));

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
      lead="Find and manage your links on any device, in a vault that the server cannot read."
    >
      <ActionForm submitLabel="Create account" onSubmit={submit}>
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
