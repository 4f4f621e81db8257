import type { ReactNode } from "react";
import { titled } from "@/app/titled";
import { ReplyPage } from "@/components/mailbox/reply-page";

export const generateMetadata = titled("mailbox.reply.pageTitle", { robots: "noindex, nofollow" });

export default function Page(): ReactNode {
  return <ReplyPage />;
}
