import { Fingerprint, LifeBuoy } from "lucide-react";
import { redirect, useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { ActionForm } from "@/components/shared/action-form";
import { Panel } from "@/components/shared/panel";
import { useLinkWarning } from "@/components/shared/use-link-warning";
import { Button } from "@/components/ui/button";
import { confirmWithSecret, withVaultKey } from "@/lib/client/account/confirm";
import type { Enrolment } from "@/lib/client/account/enrol";
import { signInWithSecret } from "@/lib/client/account/session";
import { addPasskey } from "@/lib/client/account/settings";
import { hasCode } from "@/lib/protocol/errors";
import { RecoveryCode } from "./recovery-code";
import { useSession } from "./session-provider";

/** After signing up or recovering: the recovery code, then the offer of a passkey. */
export function Welcome({ enrolment }: { enrolment: Enrolment }): ReactNode {
  const { username, recoveryCode, passwordSecret } = enrolment;
  const { session, keys } = useSession();
  const { connection } = session;
  const router = useRouter();
  const [accountId, setAccountId] = useState<string>();

  async function signIn(): Promise<void> {
    const signedIn = await signInWithSecret(connection, username, passwordSecret).catch(
      (error: unknown) => {
        // The account signs in through a provider, which has to vouch for it first.
        if (!hasCode(error, "forbidden")) throw error;
      },
    );
    if (!signedIn) return router.replace("/sign-in");
    await session.signedIn(signedIn);
    setAccountId(signedIn.account.id);
  }

  useLinkWarning(!accountId, "Leave without saving your recovery code? It is not shown again.");
  // This screen holds the stretched password, so it must not outlast the unlocked vault.
  if (accountId && !keys) redirect("/dashboard");
  if (!accountId) {
    return (
      <Panel
        key="code"
        icon={LifeBuoy}
        title="Save your recovery code"
        lead="It gets you back in if you forget your password. Anyone who has it can do the same."
      >
        <RecoveryCode code={recoveryCode} username={username} />
        <ActionForm submitLabel="Continue" onSubmit={signIn} />
      </Panel>
    );
  }

  async function add(id: string): Promise<void> {
    await addPasskey(
      connection,
      withVaultKey(await confirmWithSecret(connection, id, passwordSecret)),
      "Passkey",
    );
    router.replace("/dashboard");
  }

  return (
    <Panel
      icon={Fingerprint}
      title="Sign in with a touch"
      lead="A passkey uses your fingerprint, face or screen lock, and cannot be phished."
    >
      <ActionForm submitLabel="Add a passkey" onSubmit={() => add(accountId)} />
      <Button variant="ghost" onClick={() => router.replace("/dashboard")}>
        Skip for now
      </Button>
    </Panel>
  );
}
