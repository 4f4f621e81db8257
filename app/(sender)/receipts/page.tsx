import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ReceiptList } from "@/components/receipt/receipt-list";

export const metadata: Metadata = { title: "Receipts" };

export default function Page(): ReactNode {
  return <ReceiptList />;
}
