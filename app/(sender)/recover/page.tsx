import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Recover } from "@/components/account/recover";

export const metadata: Metadata = { title: "Use a recovery code" };

export default function Page(): ReactNode {
  return <Recover />;
}
