import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ReceiptPage } from "@/components/receipt/receipt-page";
import { CryptoGate } from "@/components/site/crypto-gate";

export const metadata: Metadata = { title: "Receipt", robots: "noindex, nofollow" };

export default function Page(): ReactNode {
  return (
    <CryptoGate>
      <ReceiptPage />
    </CryptoGate>
  );
}
