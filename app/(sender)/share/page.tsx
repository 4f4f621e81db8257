import type { ReactNode } from "react";
import { SharePage } from "@/components/share/share-page";
import { titled } from "@/app/titled";

export const generateMetadata = titled("common.shareSecret");

export default function Page(): ReactNode {
  return <SharePage />;
}
