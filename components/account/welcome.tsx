import { Fingerprint, LifeBuoy } from "lucide-react";
import { redirect, useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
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
  const t = useTranslations("account");
  const common = useTranslations("common");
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

  useLinkWarning(!accountId, t("welcome.leaveQuestion"));
  // This screen holds the stretched password, so it must not outlast the unlocked vault.
  if (accountId && !keys) redirect("/dashboard");
  if (!accountId) {
    return (
      <Panel key="code" icon={LifeBuoy} title={t("welcome.codeTitle")} lead={t("welcome.codeLead")}>
        <RecoveryCode code={recoveryCode} username={username} />
        <ActionForm submitLabel={common("continue")} onSubmit={signIn} />
      </Panel>
    );
  }

  async function add(id: string): Promise<void> {
    await addPasskey(
      connection,
      withVaultKey(await confirmWithSecret(connection, id, passwordSecret)),
      t("passkey.defaultName"),
    );
    router.replace("/dashboard");
  }

  return (
    <Panel icon={Fingerprint} title={t("welcome.passkeyTitle")} lead={t("welcome.passkeyLead")}>
      <ActionForm submitLabel={t("passkey.add")} onSubmit={() => add(accountId)} />
      <Button variant="ghost" onClick={() => router.replace("/dashboard")}>
        {t("welcome.skip")}
      </Button>
    </Panel>
  );
}
