import type { ReactNode } from "react";
import { titled } from "@/app/titled";
import { NewMailbox } from "@/components/mailbox/new-mailbox";

export const generateMetadata = titled("mailbox.new.request.title");

export default function Page(): ReactNode {
  return <NewMailbox kind="request" />;
}
