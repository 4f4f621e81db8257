import { PhoneCall } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { NewPasswordField } from "@/components/password/new-password-field";
import { requireStrong } from "@/components/password/require-strong";
import { adoptLink } from "@/components/reveal/visit";
import { ActionForm } from "@/components/shared/action-form";
import { server } from "@/components/shared/connection";
import { ErrorAlert } from "@/components/shared/error-alert";
import { Panel } from "@/components/shared/panel";
import { useLeaveWarning } from "@/components/shared/use-leave-warning";
import { useLoaded } from "@/components/shared/use-loaded";
import { Alert } from "@/components/ui/alert";
import { Collapsible } from "@/components/ui/collapsible";
import { peekMailbox } from "@/lib/client/mailbox/link-holder";
import { type OwnMailbox, unsealLetter } from "@/lib/client/mailbox/owner";
import { publicKeyOf, safetyCode } from "@/lib/crypto/mailbox";
import { LIVE_POLL_MS } from "@/lib/protocol/limits";
import { forgetSeed, hasSeed, keepSeed } from "./accepted-key";
import { SafetyCode, Unusable } from "./notices";

export function AwaitDelivery({
  box,
  onArrived,
}: {
  box: OwnMailbox;
  onArrived: () => void;
}): ReactNode {
  const t = useTranslations("mailbox.awaitDelivery");
  const common = useTranslations("common");
  const [isKept, setKept] = useState(() => hasSeed(box.id));
  const [password, setPassword] = useState("");
  // From our own key, never from the server's copy of it.
  const code = useLoaded(async () => safetyCode(box, await publicKeyOf(box.seed)));
  const { value: hasEnded, error } = useLoaded(
    async () => {
      const {
        state,
        letters: [letter],
      } = await peekMailbox(server, box);
      if (letter?.state === "waiting") {
        adoptLink(await unsealLetter(box, letter));
        onArrived();
        return false;
      }
      // While a secret may yet be picked up, the kept key is the one way to it.
      if (state !== "open") forgetSeed(box.id);
      return state !== "open";
    },
    LIVE_POLL_MS,
    Boolean,
  );
  useLeaveWarning(!isKept && !hasEnded);

  async function keep(): Promise<void> {
    await requireStrong(password);
    await keepSeed(box.id, box.seed, password);
    setKept(true);
  }

  if (hasEnded) return <Unusable reason={t("ended")} />;
  return (
    <Panel icon={PhoneCall} title={t("title")} lead={t("lead")}>
      {code.value && <SafetyCode words={code.value} />}
      <ErrorAlert error={error ?? code.error} />
      {isKept ? (
        <Alert>{t("mayClose")}</Alert>
      ) : (
        <>
          <Alert variant="warning">{t("keepOpen")}</Alert>
          <Collapsible label={t("comeBackLater")}>
            <ActionForm submitLabel={t("keepKey")} onSubmit={keep}>
              <NewPasswordField
                label={common("password")}
                required
                value={password}
                onValueChange={setPassword}
              />
            </ActionForm>
          </Collapsible>
        </>
      )}
    </Panel>
  );
}
