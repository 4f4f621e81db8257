import type { ReactNode } from "react";
import { buttonVariants } from "@/components/ui/button";

export function HomeLink(): ReactNode {
  return (
    // eslint-disable-next-line @next/next/no-html-link-for-pages -- next/link is not worth its weight on the recipient's page.
    <a href="/" className={buttonVariants({ variant: "outline" })}>
      Share a secret
    </a>
  );
}
