import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RequireAccount } from "@/components/account/require-account";
import { Admin } from "@/components/admin/admin";

export const metadata: Metadata = { title: "Admin" };

export default function Page(): ReactNode {
  return (
    <RequireAccount>
      <Admin />
    </RequireAccount>
  );
}
