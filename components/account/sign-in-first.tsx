import { LockKeyhole } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { Panel } from "@/components/shared/panel";
import { buttonVariants } from "@/components/ui/button";

/** In place of a form, on a server that has anonymous creation off. */
export function SignInFirst(): ReactNode {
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
