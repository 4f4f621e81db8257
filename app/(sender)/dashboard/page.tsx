import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RequireAccount } from "@/components/account/require-account";
import { Dashboard } from "@/components/dashboard/dashboard";

export const metadata: Metadata = { title: "Dashboard" };

export default function Page(): ReactNode {
  return (
    <RequireAccount>
      <Dashboard />
    </RequireAccount>
  );
}
