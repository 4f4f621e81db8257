import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SignUp } from "@/components/account/sign-up";

export const metadata: Metadata = { title: "Create an account" };

export default function Page(): ReactNode {
  return <SignUp />;
}
