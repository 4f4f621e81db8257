import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { cn } from "@/components/ui/utils";

const LEVELS = [
  { name: "veryWeak", colour: "bg-destructive" },
  { name: "weak", colour: "bg-destructive" },
  { name: "fair", colour: "bg-warning" },
  { name: "good", colour: "bg-primary" },
  { name: "strong", colour: "bg-primary" },
] as const;
const TYPING_PAUSE_MS = 150;

export function StrengthMeter({ password }: { password: string }): ReactNode {
  const t = useTranslations("account.newPassword.strength");
  const [score, setScore] = useState(-1);

  useEffect(() => {
    const timer = setTimeout(() => {
      // It is only advice, so a failed download just leaves it out.
      import("./dictionary").then(
        (dictionary) => setScore(dictionary.score(password)),
        () => undefined,
      );
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [password]);

  const level = LEVELS[score];
  return (
    <span className="inline-flex items-center gap-2">
      <span aria-live="polite">{level && t(level.name)}</span>
      <span className="flex gap-0.5" aria-hidden>
        {LEVELS.map(({ name }, step) => (
          <span
            key={name}
            className={cn("h-1 w-3 rounded-full", step <= score ? level?.colour : "bg-border")}
          />
        ))}
      </span>
    </span>
  );
}
