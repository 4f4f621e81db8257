import { useTranslations } from "next-intl";
import { useEffect, useRef, useState } from "react";
import { useLinkWarning } from "@/components/shared/use-link-warning";
import type { Progress } from "@/lib/client/files/upload";
import { type Connection, until } from "@/lib/client/transport";

type Send<Result> = (
  connection: Connection,
  onProgress: (progress: Progress) => void,
) => Promise<Result>;

export interface Upload {
  /** Set while files are going up. */
  progress: Progress | undefined;
  /** Returns nothing if it was cancelled. */
  run: <Result>(connection: Connection, send: Send<Result>) => Promise<Result | undefined>;
  cancel: () => void;
}

export function useUpload(): Upload {
  const t = useTranslations("compose");
  const [progress, setProgress] = useState<Progress>();
  const running = useRef<AbortController>(undefined);
  useLinkWarning(Boolean(progress), t("leaveUpload"));
  useEffect(() => () => running.current?.abort(), []);

  return {
    progress,
    async run(connection, send) {
      const { signal } = (running.current = new AbortController());
      try {
        return await send(until(connection, signal), setProgress);
      } catch (error) {
        if (!signal.aborted) throw error;
        return undefined;
      } finally {
        setProgress(undefined);
      }
    },
    cancel: () => running.current?.abort(),
  };
}
