"use client";

import { type ReactNode, useEffect, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { SignInFirst } from "@/components/account/sign-in-first";
import { HOME_EVENT } from "@/components/site/navigation";
import { useSite } from "@/components/site/site-provider";
import { ComposeForm, type ComposeFormProps } from "./compose-form";
import { type Shared, SharedLink } from "./shared-link";

export function Composer(start: Pick<ComposeFormProps, "draft" | "notice">): ReactNode {
  const [shared, setShared] = useState<Shared>();
  // The next secret starts empty.
  const [hasShared, setHasShared] = useState(false);

  const { account } = useSession();
  const { policy } = useSite();

  useEffect(() => {
    const startOver = (): void => setShared(undefined);
    addEventListener(HOME_EVENT, startOver);
    return () => removeEventListener(HOME_EVENT, startOver);
  }, []);

  if (!account && !policy.anonymous) return <SignInFirst />;
  return shared ? (
    <SharedLink shared={shared} onDone={() => setShared(undefined)} />
  ) : (
    <ComposeForm
      {...(!hasShared && start)}
      onShared={(made) => {
        setShared(made);
        setHasShared(true);
      }}
    />
  );
}
