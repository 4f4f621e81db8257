import type { ReactNode } from "react";
import { titled } from "@/app/titled";
import { ReceiptList } from "@/components/receipt/receipt-list";

export const generateMetadata = titled("receipt.list.title");

export default function Page(): ReactNode {
  return <ReceiptList />;
}
