"use client";

import { type ReactNode, useEffect, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { SignInAgain, SignInFirst } from "@/components/account/sign-in-first";
import type { Draft } from "@/components/share/draft";
import { HOME_EVENT } from "@/components/site/navigation";
import { useSite } from "@/components/site/site-provider";
import { ComposeForm, type ComposeFormProps } from "./compose-form";
import { type Shared, SharedLink } from "./shared-link";

/** A draft that arrived where sharing takes an account. It waits here, in memory, through the sign-in. */
let parked: Draft | undefined;

export function Composer({
  notice,
  ...given
}: Pick<ComposeFormProps, "draft" | "notice">): ReactNode {
  const [draft] = useState(given.draft ?? parked);
  const [shared, setShared] = useState<Shared>();
  // The next secret starts empty.
  const [hasShared, setHasShared] = useState(false);

  const { account, hasLapsed } = useSession();
  const { policy } = useSite();
  const needsAccount = !account && !policy.anonymous;
  useEffect(() => {
    parked = needsAccount && !hasShared ? draft : undefined;
  }, [needsAccount, hasShared, draft]);

  useEffect(() => {
    const startOver = (): void => setShared(undefined);
    addEventListener(HOME_EVENT, startOver);
    return () => removeEventListener(HOME_EVENT, startOver);
  }, []);

  // A lapse must not take along what has been typed, or a link that has just been made.
  if (needsAccount && !hasLapsed) return <SignInFirst />;
  return shared ? (
    <SharedLink shared={shared} onDone={() => setShared(undefined)} />
  ) : (
    <ComposeForm
      {...(!hasShared && { draft, notice })}
      {...(needsAccount && { notice: <SignInAgain /> })}
      onShared={(made) => {
        setShared(made);
        setHasShared(true);
      }}
    />
  );
}
