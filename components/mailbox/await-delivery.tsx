import { PhoneCall } from "lucide-react";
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
      // The kept key goes only now: until the secret has been picked up, it is the one way to it.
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

  if (hasEnded)
    return (
      <Unusable reason="This handover has ended: it was picked up or rejected, or it expired. If you still need the secret, ask for a new link." />
    );
  return (
    <Panel
      icon={PhoneCall}
      title="Read these words to the sender"
      lead="Do it by voice, or face to face. The secret appears here as soon as they deliver it."
    >
      {code.value && <SafetyCode words={code.value} />}
      <ErrorAlert error={error ?? code.error} />
      {isKept ? (
        <Alert>You can close this tab. Open the same link in this browser to come back.</Alert>
      ) : (
        <>
          <Alert variant="warning">Keep this tab open: your key exists only here.</Alert>
          <Collapsible label="Come back later">
            <ActionForm submitLabel="Keep the key on this device" onSubmit={keep}>
              <NewPasswordField
                label="Password"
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
