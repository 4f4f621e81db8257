import type { ReactNode } from "react";
import { titled } from "@/app/titled";
import { SignUp } from "@/components/account/sign-up";

export const generateMetadata = titled("account.signUp.title");

export default function Page(): ReactNode {
  return <SignUp />;
}
