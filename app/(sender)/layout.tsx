import { headers } from "next/headers";
import type { ReactNode } from "react";
import { SessionProvider } from "@/components/account/session-provider";
import { Installable } from "@/components/share/installable";
import { CryptoGate } from "@/components/site/crypto-gate";
import { Navigation } from "@/components/site/navigation";
import { SiteProvider } from "@/components/site/site-provider";
import { findSession, freshOidcIdentity } from "@/lib/server/accounts/sessions";
import { config } from "@/lib/server/config";
import { describeInstance } from "@/lib/server/instance";
import { brand, SiteFrame } from "@/app/site-frame";

export default async function SenderLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  // With the database down the page still loads, and its first call says what is wrong.
  const requestHeaders = await headers();
  const session = await findSession(requestHeaders).catch(() => undefined);
  const site = {
    ...describeInstance(requestHeaders),
    publicUrl: config().SEALBIN_URL,
    hasOidcIdentity: Boolean(await freshOidcIdentity(requestHeaders)),
  };
  return (
    <SiteProvider site={site}>
      <SessionProvider account={session?.account}>
        <SiteFrame topics="all" header={<Navigation brand={brand()} />}>
          <CryptoGate>{children}</CryptoGate>
          <Installable />
        </SiteFrame>
      </SessionProvider>
    </SiteProvider>
  );
}
