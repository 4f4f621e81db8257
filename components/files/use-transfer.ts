import { useEffect, useRef, useState } from "react";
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
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  return {
    progress,
    async run({ size }, label, read) {
      const { signal } = (running.current = new AbortController());
      const report = (change: Partial<Progress>): void =>
        setProgress((last) => last && { ...last, ...change });
      setProgress({ label, total: size, bytes: 0, retrying: false });
      try {
        const onBytes = (bytes: number): void => report({ bytes, retrying: false });
        return {
          result: await read({ signal, onBytes, onRetry: () => report({ retrying: true }) }),
        };
      } catch (failure) {
        if (!signal.aborted) throw failure;
        return undefined;
      } finally {
        setProgress(undefined);
      }
    },
    cancel: () => running.current?.abort(),
  };
}
