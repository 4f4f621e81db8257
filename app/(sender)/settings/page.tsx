import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RequireAccount } from "@/components/account/require-account";
import { Settings } from "@/components/settings/settings";

export const metadata: Metadata = { title: "Settings" };

export default function Page(): ReactNode {
  return (
    <RequireAccount>
      <Settings />
    </RequireAccount>
  );
}
