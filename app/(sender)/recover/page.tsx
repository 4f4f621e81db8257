import type { ReactNode } from "react";
import { titled } from "@/app/titled";
import { Recover } from "@/components/account/recover";

export const generateMetadata = titled("account.recover.title");

export default function Page(): ReactNode {
  return <Recover />;
}
