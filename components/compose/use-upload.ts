import { useTranslations } from "next-intl";
import { useState } from "react";
import { useCancellable } from "@/components/shared/use-cancellable";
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
  const { run, cancel } = useCancellable();
  useLinkWarning(Boolean(progress), t("leaveUpload"));

  return {
    progress,
    run: (connection, send) =>
      run((signal) => send(until(connection, signal), setProgress)).finally(() =>
        setProgress(undefined),
      ),
    cancel,
  };
}
