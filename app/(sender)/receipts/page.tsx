import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ReceiptList } from "@/components/receipt/receipt-list";
import { CryptoGate } from "@/components/site/crypto-gate";

export const metadata: Metadata = { title: "Receipts" };

export default function Page(): ReactNode {
  return (
    <CryptoGate>
      <ReceiptList />
    </CryptoGate>
  );
}
