import type { ReactNode } from "react";
import { OpenPage } from "@/components/share/open-page";
import { titled } from "@/app/titled";

export const generateMetadata = titled("compose.open.title");

export default function Page(): ReactNode {
  return <OpenPage />;
}
