import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Spinner } from "@/components/ui/spinner";
import { cn } from "@/components/ui/utils";
import { Heading } from "./heading";

const TONES = {
  accent: "bg-primary/10 text-primary",
  neutral: "bg-muted text-muted-foreground",
  warning: "bg-warning/10 text-warning",
};

interface PanelProps {
  icon: LucideIcon;
  tone?: keyof typeof TONES;
  title: string;
  lead: ReactNode;
  children?: ReactNode;
}

/** A screen with one thing to say. */
export function Panel({
  icon: Icon,
  tone = "accent",
  title,
  lead,
  children,
}: PanelProps): ReactNode {
  return (
    <Card className="mx-auto mt-4 max-w-md text-center sm:mt-10">
      <div
        className={cn(
          "mx-auto mt-2 mb-4 grid size-12 place-items-center rounded-full",
          TONES[tone],
        )}
      >
        <Icon className="size-6" />
      </div>
      <Heading key={title}>{title}</Heading>
      <p className="mt-2 mb-1 text-pretty text-muted-foreground">{lead}</p>
      {children && <div className="mt-5 space-y-4">{children}</div>}
    </Card>
  );
}

export function Loading({ children }: { children: string }): ReactNode {
  return (
    <p role="status" className="mt-24 flex items-center justify-center gap-2 text-muted-foreground">
      <Spinner />
      {children}
    </p>
  );
}
