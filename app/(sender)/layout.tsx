import { headers } from "next/headers";
import type { ReactNode } from "react";
import { SessionProvider } from "@/components/account/session-provider";
import { CryptoGate } from "@/components/site/crypto-gate";
import { Frame } from "@/components/site/frame";
import { Navigation } from "@/components/site/navigation";
import { SiteProvider } from "@/components/site/site-provider";
import { findSession } from "@/lib/server/accounts/sessions";
import { config } from "@/lib/server/config";

export default async function SenderLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  // With the database down the page still loads, and its first call says what is wrong.
  const session = await findSession(await headers()).catch(() => undefined);
  return (
    <SiteProvider site={{ publicUrl: config().SEALBIN_URL }}>
      <SessionProvider account={session?.account}>
        <Frame header={<Navigation />}>
          <CryptoGate>{children}</CryptoGate>
        </Frame>
      </SessionProvider>
    </SiteProvider>
  );
}
