"use client";

import { type ReactNode, useEffect, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { SignInFirst } from "@/components/account/sign-in-first";
import { HOME_EVENT } from "@/components/site/navigation";
import { useSite } from "@/components/site/site-provider";
import { ComposeForm } from "./compose-form";
import { type Shared, SharedLink } from "./shared-link";

export function Composer(): ReactNode {
  const [shared, setShared] = useState<Shared>();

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
    <ComposeForm onShared={setShared} />
  );
}
