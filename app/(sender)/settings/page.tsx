import type { ReactNode } from "react";
import { titled } from "@/app/titled";
import { RequireAccount } from "@/components/account/require-account";
import { Settings } from "@/components/settings/settings";

export const generateMetadata = titled("settings.title");

export default function Page(): ReactNode {
  return (
    <RequireAccount>
      <Settings />
    </RequireAccount>
  );
}
