import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { useFormatBytes } from "@/components/shared/use-format-bytes";
import { Button } from "@/components/ui/button";
import type { Progress } from "@/lib/client/files/upload";

/** Speed is the average of this many one-second samples. */
const SAMPLES = 20;

interface TransferProgressProps {
  label: string;
  progress: Progress;
  onCancel: () => void;
}

export function TransferProgress({ label, progress, onCancel }: TransferProgressProps): ReactNode {
  const t = useTranslations();
  const formatBytes = useFormatBytes();
  const { bytes, total = 0, retrying } = progress;
  const speed = useSpeed(bytes);
  const pace =
    speed > 0 &&
    t("files.pace", { speed: formatBytes(speed), ...scaleTime((total - bytes) / speed) });
  return (
    <div className="flex items-center gap-3 rounded-lg border p-3">
      <div className="min-w-0 flex-1 space-y-1.5">
        <p role="status" className="truncate text-sm font-medium">
          {retrying ? t("files.retrying") : label}
        </p>
        <progress
          aria-label={label}
          value={bytes}
          max={total || 1}
          className="block h-1.5 w-full appearance-none overflow-hidden rounded-full bg-border [&::-moz-progress-bar]:bg-primary [&::-webkit-progress-bar]:bg-border [&::-webkit-progress-value]:bg-primary"
        />
        <p className="flex flex-wrap justify-between gap-x-3 text-xs text-muted-foreground tabular-nums">
          <span>
            {t("files.percent", { part: Math.floor((100 * bytes) / (total || 1)) / 100 })}
          </span>
          <span>{!retrying && pace}</span>
        </p>
      </div>
      <Button variant="outline" onClick={onCancel}>
        {t("common.cancel")}
      </Button>
    </div>
  );
}

/** Bytes a second. */
function useSpeed(bytes: number): number {
  const samples = useRef<[time: number, bytes: number][]>([]);
  const [speed, setSpeed] = useState(0);
  const sample = useEffectEvent(() => {
    const now = performance.now();
    const [then, bytesThen] = samples.current[0] ?? [now, bytes];
    samples.current = [...samples.current.slice(1 - SAMPLES), [now, bytes]];
    return now > then ? ((bytes - bytesThen) * 1000) / (now - then) : 0;
  });
  useEffect(() => {
    sample();
    const timer = setInterval(() => setSpeed(sample()), 1000);
    return () => clearInterval(timer);
  }, []);
  return speed;
}

function scaleTime(seconds: number): { amount: number; unit: string } {
  if (seconds < 60) return { amount: Math.ceil(seconds), unit: "seconds" };
  if (seconds < 5400) return { amount: Math.round(seconds / 60), unit: "minutes" };
  return { amount: Math.round(seconds / 360) / 10, unit: "hours" };
}
