import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ReceiptPage } from "@/components/receipt/receipt-page";

export const metadata: Metadata = { title: "Receipt", robots: "noindex, nofollow" };

export default function Page(): ReactNode {
  return <ReceiptPage />;
}
