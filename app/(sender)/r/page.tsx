import type { ReactNode } from "react";
import { titled } from "@/app/titled";
import { ReceiptPage } from "@/components/receipt/receipt-page";

export const generateMetadata = titled("receipt.page.title", { robots: "noindex, nofollow" });

export default function Page(): ReactNode {
  return <ReceiptPage />;
}
