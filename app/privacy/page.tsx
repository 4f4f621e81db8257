import type { Metadata } from "next";
import type { ReactNode } from "react";
import { OperatorPage } from "@/app/operator-page";

export const metadata: Metadata = { title: "Privacy" };

export default function Page(): ReactNode {
  return <OperatorPage title="Privacy" setting="SEALBIN_PRIVACY" />;
}
