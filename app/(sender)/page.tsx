import type { ReactNode } from "react";
import { Composer } from "@/components/compose/composer";

export default function Page(): ReactNode {
  return <Composer />;
}
