import { browserSupportsWebAuthnAutofill, WebAuthnAbortService } from "@simplewebauthn/browser";
import { useEffect, useEffectEvent } from "react";
import { server } from "@/components/shared/connection";
import { getSignInChallenge } from "@/lib/client/account/session";
import { askPasskey, type PasskeyUse } from "@/lib/client/account/webauthn";
import { CHALLENGE_SECONDS } from "@/lib/protocol/limits";

const RENEW_MS = (CHALLENGE_SECONDS - 60) * 1000;

/** Offers passkeys in the username field's suggestions, and keeps their challenge fresh. */
export function usePasskeyAutofill(active: boolean, onUse: (use: PasskeyUse) => void): void {
  const onPicked = useEffectEvent(onUse);
  useEffect(() => {
    if (!active) return;
    const running = new AbortController();
    let isOffering = false;
    async function offer(): Promise<void> {
      if (!(await browserSupportsWebAuthnAutofill())) return;
      const challenge = await getSignInChallenge({ ...server, signal: running.signal });
      isOffering = true;
      onPicked(await askPasskey(challenge, { autofill: true }));
    }
    // Nobody asked for this, so a failure is not worth a message.
    const offerQuietly = (): void => void offer().catch(() => undefined);
    const timer = setInterval(offerQuietly, RENEW_MS);
    offerQuietly();
    return () => {
      clearInterval(timer);
      running.abort();
      if (isOffering) WebAuthnAbortService.cancelCeremony();
    };
  }, [active]);
}
