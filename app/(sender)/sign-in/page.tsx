import type { ReactNode } from "react";
import { titled } from "@/app/titled";
import { SignIn } from "@/components/account/sign-in";

export const generateMetadata = titled("account.signIn.title");

export default function Page(): ReactNode {
  return <SignIn />;
}
