import { CircleAlert, Flame, Hourglass, SearchX, ShieldOff } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useDescribeError } from "@/components/shared/errors";
import { Panel } from "@/components/shared/panel";
import { Time } from "@/components/shared/time";
import { useAction } from "@/components/shared/use-action";
import { HomeLink } from "@/components/site/home-link";
import { Button } from "@/components/ui/button";
import { SealbinError } from "@/lib/protocol/errors";

/** Failures that trying again cannot change. */
const ENDINGS = {
  burned: Flame,
  expired: Hourglass,
  revoked: ShieldOff,
  locked: ShieldOff,
  not_found: SearchX,
};

interface FailureProps {
  error: unknown;
  onRetry: () => Promise<void>;
}

export function Failure({ error, onRetry }: FailureProps): ReactNode {
  const t = useTranslations();
  const describeError = useDescribeError();
  const { busy, run } = useAction();
  const code = error instanceof SealbinError ? error.code : "internal";
  const notBefore = error instanceof SealbinError && error.facts.notBefore;
  // A wrong password gets here only as the last try.
  const ending = (code === "wrong_password" ? "locked" : code) as keyof typeof ENDINGS;
  if (ending in ENDINGS) {
    return (
      <Panel
        icon={ENDINGS[ending]}
        tone="neutral"
        title={t(`reveal.ended.${ending}.title`)}
        lead={t(`reveal.ended.${ending}.lead`)}
      >
        <HomeLink />
      </Panel>
    );
  }
  return (
    <Panel
      icon={CircleAlert}
      tone="warning"
      title={t("reveal.failed", { code })}
      lead={
        notBefore
          ? t.rich("reveal.comeBack", { time: () => <Time value={notBefore} /> })
          : describeError(error)
      }
    >
      <Button variant="outline" busy={busy} onClick={() => run(onRetry)}>
        {t("common.tryAgain")}
      </Button>
    </Panel>
  );
}
