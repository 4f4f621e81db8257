"use client";

import { LockKeyhole } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useEffect, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { Panel } from "@/components/shared/panel";
import { HOME_EVENT } from "@/components/site/navigation";
import { useSite } from "@/components/site/site-provider";
import { buttonVariants } from "@/components/ui/button";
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

  if (!account && !policy.anonymous) {
    return (
      <Panel
        icon={LockKeyhole}
        title="Sign in to share a secret"
        lead="On this server, making a link takes an account. Opening one does not."
      >
        <Link href="/sign-in" prefetch={false} className={buttonVariants({ size: "lg" })}>
          Continue to sign-in
        </Link>
      </Panel>
    );
  }
  return shared ? (
    <SharedLink shared={shared} onDone={() => setShared(undefined)} />
  ) : (
    <ComposeForm onShared={setShared} />
  );
}
