import type { ReactNode } from "react";
import { Badge, type BadgeProps } from "@/components/ui/badge";
import type { SecretState } from "@/lib/protocol/secrets";

export const STATES: Record<
  SecretState,
  { label: string; meaning: string; variant: BadgeProps["variant"] }
> = {
  waiting: { label: "Waiting", meaning: "Nobody has opened this secret yet.", variant: "warning" },
  opened: {
    label: "Opened",
    meaning: "It has been opened, and can be opened again.",
    variant: "default",
  },
  burned: {
    label: "Burned",
    meaning: "It has been opened, and its views are used up.",
    variant: "default",
  },
  expired: {
    label: "Expired",
    meaning: "Its time ran out, and it can no longer be opened.",
    variant: "secondary",
  },
  revoked: {
    label: "Revoked",
    meaning: "It was erased, and can no longer be opened.",
    variant: "secondary",
  },
  locked: {
    label: "Locked",
    meaning: "It was destroyed after too many wrong passwords.",
    variant: "destructive",
  },
};

export const REVOKE = {
  label: "Revoke",
  question: "Erase this secret now? Its link will stop working, and this cannot be undone.",
};

export function isLive(state: SecretState): boolean {
  return state === "waiting" || state === "opened";
}

export function StateBadge({ state }: { state: SecretState }): ReactNode {
  return <Badge variant={STATES[state].variant}>{STATES[state].label}</Badge>;
}
