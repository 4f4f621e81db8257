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
  const settings = config();
  const maxSize = {
    anonymous: settings.SEALBIN_MAX_ANONYMOUS_SIZE,
    account: settings.SEALBIN_MAX_ACCOUNT_SIZE,
  };
  return (
    <SiteProvider site={{ publicUrl: settings.SEALBIN_URL, maxSize }}>
      <SessionProvider account={session?.account}>
        <Frame header={<Navigation />}>
          <CryptoGate>{children}</CryptoGate>
        </Frame>
      </SessionProvider>
    </SiteProvider>
  );
}
