import type { ReactNode } from "react";
import { OperatorPage } from "@/app/operator-page";
import { titled } from "@/app/titled";

export const generateMetadata = titled("site.footer.privacy");

export default function Page(): ReactNode {
  return <OperatorPage page="privacy" />;
}
