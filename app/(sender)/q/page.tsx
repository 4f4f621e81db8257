import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ReplyPage } from "@/components/mailbox/reply-page";

export const metadata: Metadata = { title: "A request for you", robots: "noindex, nofollow" };

export default function Page(): ReactNode {
  return <ReplyPage />;
}
