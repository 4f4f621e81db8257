import Link from "next/link";
import type { ReactNode } from "react";
import { buttonVariants } from "@/components/ui/button";

export function Navigation(): ReactNode {
  return (
    <nav className="-me-2.5 flex items-center">
      <Link
        href="/receipts"
        prefetch={false}
        className={buttonVariants({ variant: "ghost", size: "sm" })}
      >
        Receipts
      </Link>
    </nav>
  );
}
