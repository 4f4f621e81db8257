import { type ReactNode, useEffect, useState } from "react";
import { cn } from "@/components/ui/utils";

const LEVELS = [
  { name: "Very weak", colour: "bg-destructive" },
  { name: "Weak", colour: "bg-destructive" },
  { name: "Fair", colour: "bg-warning" },
  { name: "Good", colour: "bg-primary" },
  { name: "Strong", colour: "bg-primary" },
];
const TYPING_PAUSE_MS = 150;

export function StrengthMeter({ password }: { password: string }): ReactNode {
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
      <span aria-live="polite">{level?.name}</span>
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
