"use client";

import { Handshake, KeyRound } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useRef, useState } from "react";
import { PasswordField } from "@/components/password/password-field";
import { Reveal } from "@/components/reveal/reveal";
import { ActionForm } from "@/components/shared/action-form";
import { server } from "@/components/shared/connection";
import { Panel } from "@/components/shared/panel";
import { useLeaveWarning } from "@/components/shared/use-leave-warning";
import { useLoaded } from "@/components/shared/use-loaded";
import { lockMailbox, peekMailbox } from "@/lib/client/mailbox/link-holder";
import { type Bytes, randomBytes } from "@/lib/crypto/bytes";
import type { SecretLink } from "@/lib/crypto/link";
import { publicKeyOf, sealLock } from "@/lib/crypto/mailbox";
import { KEY_BYTES } from "@/lib/protocol/limits";
import { forgetSeed, hasSeed, loadSeed } from "./accepted-key";
import { AwaitDelivery } from "./await-delivery";
import { Checking, ExposedNotice, Unusable } from "./notices";
import { useMailboxLink } from "./use-mailbox-link";

export function AcceptPage(): ReactNode {
  const { box, exposed, error } = useMailboxLink("handover");
  const [seed, setSeed] = useState<Bytes>();
  const [hasArrived, setArrived] = useState(false);
  const [isTaken, setTaken] = useState(false);
  // A delivery with files waits for a click, and until then this tab is still the only way to it.
  useLeaveWarning(hasArrived && !isTaken && Boolean(box && !hasSeed(box.id)));
  if (error) return <Unusable reason={error} />;
  if (!box) return <Checking />;
  const onEnded = (): void => {
    forgetSeed(box.id);
    setTaken(true);
  };
  if (hasArrived) return <Reveal atOnce onEnded={onEnded} />;
  if (seed) return <AwaitDelivery box={{ ...box, seed }} onArrived={() => setArrived(true)} />;
  return hasSeed(box.id) ? (
    <ComeBack id={box.id} onSeed={setSeed} />
  ) : (
    <Accept box={box} exposed={exposed} onSeed={setSeed} />
  );
}

interface AcceptProps {
  box: SecretLink;
  exposed?: boolean;
  onSeed: (seed: Bytes) => void;
}

function Accept({ box, exposed, onSeed }: AcceptProps): ReactNode {
  const t = useTranslations("mailbox.accept");
  const { value: mailbox, ...loading } = useLoaded(() => peekMailbox(server, box));
  /** A second click sends the same lock, in case the first went through. */
  const attempt = useRef<{ seed: Bytes; lock: Bytes }>(undefined);

  async function accept(): Promise<void> {
    const seed = randomBytes(KEY_BYTES);
    attempt.current ??= { seed, lock: await sealLock(box, await publicKeyOf(seed)) };
    await lockMailbox(server, box, attempt.current.lock);
    onSeed(attempt.current.seed);
  }

  if (!mailbox) return <Checking {...loading} />;
  if (mailbox.state !== "open") return <Unusable reason={t("ended")} />;
  if (mailbox.lock) {
    return <Unusable reason={t("taken")} />;
  }
  return (
    <Panel icon={Handshake} title={t("title")} lead={t("lead")}>
      {exposed && <ExposedNotice />}
      <ActionForm submitLabel={t("submit")} onSubmit={accept} />
    </Panel>
  );
}

function ComeBack({ id, onSeed }: { id: string; onSeed: (seed: Bytes) => void }): ReactNode {
  const t = useTranslations("mailbox.accept");
  const common = useTranslations("common");
  const [password, setPassword] = useState("");
  return (
    <Panel icon={KeyRound} title={t("comeBack.title")} lead={t("comeBack.lead")}>
      <ActionForm
        submitLabel={common("continue")}
        onSubmit={() => loadSeed(id, password).then(onSeed)}
      >
        <PasswordField label={common("password")} value={password} onValueChange={setPassword} />
      </ActionForm>
    </Panel>
  );
}
