import type { ReactNode } from "react";
import { Frame } from "@/components/site/frame";
import { Navigation } from "@/components/site/navigation";

export default function SenderLayout({ children }: { children: ReactNode }): ReactNode {
  return <Frame navigation={<Navigation />}>{children}</Frame>;
}
