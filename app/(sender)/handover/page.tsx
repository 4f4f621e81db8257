import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NewMailbox } from "@/components/mailbox/new-mailbox";

export const metadata: Metadata = { title: "Hand over a secret" };

export default function Page(): ReactNode {
  return <NewMailbox kind="handover" />;
}
