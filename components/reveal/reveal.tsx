"use client";

import { EyeOff } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Loading, Panel } from "@/components/shared/panel";
import { HomeLink } from "@/components/site/home-link";
import { Failure } from "./failure";
import { RecipientActions } from "./recipient-actions";
import { RevealedSecret } from "./revealed-secret";
import { SealedSecret } from "./sealed-secret";
import { useReveal } from "./use-reveal";

interface RevealProps {
  /** For a reader who has already asked for this secret by a click. */
  atOnce?: boolean;
  /** The reader has all of the secret, or has destroyed it. */
  onEnded?: () => void;
}

export function Reveal({ atOnce = false, onEnded }: RevealProps): ReactNode {
  const t = useTranslations();
  const { stage, load, reveal, end, drop } = useReveal(onEnded);
  const actions = "visit" in stage && (
    <RecipientActions
      link={stage.visit.link}
      mayDestroy={stage.facts.mayDestroy}
      onDestroyed={() => drop(stage.visit.link.id)}
    />
  );
  switch (stage.name) {
    case "loading":
      return <Loading>{t("common.checkingLink")}</Loading>;
    case "keyless":
      return <stage.KeyForm problem={stage.error} onKey={load} />;
    case "failed":
      return <Failure error={stage.error} onRetry={() => load()} />;
    case "sealed":
      return (
        <>
          <SealedSecret {...stage} atOnce={atOnce} onReveal={reveal} />
          {actions}
        </>
      );
    case "revealed":
      return (
        <>
          <RevealedSecret
            secret={stage.secret}
            fileSupport={stage.fileSupport}
            onAllTaken={() => end(stage.visit.link.id)}
          />
          {actions}
        </>
      );
    case "cleared":
      return (
        <Panel
          icon={EyeOff}
          tone="neutral"
          title={t("reveal.cleared.title")}
          lead={t("reveal.cleared.lead")}
        >
          <HomeLink />
        </Panel>
      );
  }
}
