import type { ReactNode } from "react";
import { titled } from "@/app/titled";
import { RequireAccount } from "@/components/account/require-account";
import { Admin } from "@/components/admin/admin";

export const generateMetadata = titled("admin.title");

export default function Page(): ReactNode {
  return (
    <RequireAccount>
      <Admin />
    </RequireAccount>
  );
}
