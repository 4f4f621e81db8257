import { connection } from "next/server";
import type { ReactNode } from "react";
import { Composer } from "@/components/compose/composer";
import { CryptoGate } from "@/components/site/crypto-gate";
import { config } from "@/lib/server/config";

export default async function HomePage(): Promise<ReactNode> {
  await connection();
  return (
    <CryptoGate>
      <Composer publicUrl={config().SEALBIN_URL} />
    </CryptoGate>
  );
}
