import { CircleAlert, Flame, Hourglass, type LucideIcon, SearchX, ShieldOff } from "lucide-react";
import type { ReactNode } from "react";
import { describeError } from "@/components/shared/errors";
import { formatTime } from "@/components/shared/format";
import { Panel } from "@/components/shared/panel";
import { useAction } from "@/components/shared/use-action";
import { HomeLink } from "@/components/site/home-link";
import { Button } from "@/components/ui/button";
import { type ErrorCode, SealbinError } from "@/lib/protocol/errors";

interface Explanation {
  icon: LucideIcon;
  title: string;
  lead: string;
}

const DESTROYED: Explanation = {
  icon: ShieldOff,
  title: "This secret was destroyed",
  lead: "A wrong password was tried too many times. Ask the sender for a new link.",
};

/** Failures that trying again cannot change. */
const FINAL: Partial<Record<ErrorCode, Explanation>> = {
  burned: {
    icon: Flame,
    title: "This secret has already been opened",
    lead: "It has no views left. If you did not open it, tell the sender: someone else may have read it.",
  },
  expired: {
    icon: Hourglass,
    title: "This secret has expired",
    lead: "Ask the sender for a new link.",
  },
  revoked: {
    icon: ShieldOff,
    title: "This secret was revoked",
    lead: "It has been erased from the server. Ask the sender for a new link if you still need it.",
  },
  locked: DESTROYED,
  wrong_password: DESTROYED,
  not_found: {
    icon: SearchX,
    title: "This secret was not found",
    lead: "It ended and left no record, or the link was changed on the way. Ask the sender for a new link.",
  },
};

const TITLES: Partial<Record<ErrorCode, string>> = {
  damaged: "This secret is damaged",
  blocked: "This secret cannot be opened from here",
  not_yet: "This secret cannot be opened yet",
};

interface FailureProps {
  error: unknown;
  onRetry: () => Promise<void>;
}

export function Failure({ error, onRetry }: FailureProps): ReactNode {
  const { busy, run } = useAction();
  const code = error instanceof SealbinError ? error.code : "internal";
  const notBefore = error instanceof SealbinError && error.facts.notBefore;
  const final = FINAL[code];
  if (final) {
    return (
      <Panel tone="neutral" {...final}>
        <HomeLink />
      </Panel>
    );
  }
  return (
    <Panel
      icon={CircleAlert}
      tone="warning"
      title={TITLES[code] ?? "The link could not be checked"}
      lead={
        notBefore
          ? `Come back after ${formatTime(notBefore)}. No view was used.`
          : describeError(error)
      }
    >
      <Button variant="outline" busy={busy} onClick={() => run(onRetry)}>
        Try again
      </Button>
    </Panel>
  );
}
