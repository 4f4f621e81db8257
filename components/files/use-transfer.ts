import { useState } from "react";
import { useCancellable } from "@/components/shared/use-cancellable";
import type { ReceivedFile } from "@/lib/client/files/download";
import type { Progress } from "@/lib/client/files/upload";
import type { SaveOptions } from "./save";

export interface Transfer {
  /** Set while a file is coming down. */
  progress: (Progress & { label: string }) | undefined;
  /** Returns nothing if it was cancelled. */
  run: <Result>(
    file: ReceivedFile,
    label: string,
    read: (options: SaveOptions) => Promise<Result>,
  ) => Promise<{ result: Result } | undefined>;
  cancel: () => void;
}

export function useTransfer(): Transfer {
  const [progress, setProgress] = useState<Transfer["progress"]>();
  const { run, cancel } = useCancellable();
  const report = (change: Partial<Progress>): void =>
    setProgress((last) => last && { ...last, ...change });
  const onBytes = (bytes: number): void => report({ bytes, retrying: false });
  const onRetry = (): void => report({ retrying: true });

  return {
    progress,
    run({ size }, label, read) {
      setProgress({ label, total: size, bytes: 0, retrying: false });
      return run(async (signal) => ({ result: await read({ signal, onBytes, onRetry }) })).finally(
        () => setProgress(undefined),
      );
    },
    cancel,
  };
}
