"use client";

import { useRouter } from "next/navigation";
import { useLocale } from "next-intl";
import { type ReactNode, useTransition } from "react";
import { BASE_PATH } from "@/components/shared/base-path";
import { useLeaveWarning } from "@/components/shared/use-leave-warning";
import { DAY } from "@/lib/protocol/limits";
import { LANGUAGE_COOKIE } from "./languages";

/** The options come from the server, which keeps them out of the recipient's script. */
export function LanguageSwitch(props: { "aria-label": string; children: ReactNode }): ReactNode {
  const router = useRouter();
  const [isSwitching, startSwitch] = useTransition();
  // A refresh that fails becomes a reload.
  useLeaveWarning(isSwitching);
  return (
    <select
      {...props}
      defaultValue={useLocale()}
      className="field-sizing-content h-6 cursor-pointer rounded-md bg-background"
      onChange={({ target }) => {
        document.cookie = `${LANGUAGE_COOKIE}=${target.value}; Path=${BASE_PATH || "/"}; Max-Age=${365 * DAY}; SameSite=Lax`;
        // Unlike a reload, this keeps what has been typed and an unlocked vault.
        startSwitch(() => router.refresh());
      }}
    />
  );
}
