import type { Metadata } from "next";
import { connection } from "next/server";
import type { ReactNode } from "react";
import { config } from "@/lib/server/config";
import "./globals.css";

export async function generateMetadata(): Promise<Metadata> {
  await connection();
  const name = config().SEALBIN_NAME;
  return {
    title: { default: `${name}: share a secret`, template: `%s · ${name}` },
    description: "Share a secret through a link that expires. It is encrypted on your device.",
  };
}

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  // Every page is rendered for its request, since each carries a fresh nonce.
  await connection();
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
