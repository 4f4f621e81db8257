import type { ReactNode } from "react";
import { titled } from "@/app/titled";
import { RequireAccount } from "@/components/account/require-account";
import { Dashboard } from "@/components/dashboard/dashboard";

export const generateMetadata = titled("dashboard.title");

export default function Page(): ReactNode {
  return (
    <RequireAccount>
      <Dashboard />
    </RequireAccount>
  );
}
