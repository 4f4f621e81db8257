import { ENDINGS } from "./errors";

export const STATES = ["waiting", "opened", ...ENDINGS] as const;
export type SecretState = (typeof STATES)[number];

export function isLive(state: SecretState): boolean {
  return state === "waiting" || state === "opened";
}
