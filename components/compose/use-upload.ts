import { useEffect, useRef, useState } from "react";
import { useLinkWarning } from "@/components/shared/use-link-warning";
import { type CreatedSecret, createSecret, type NewSecret } from "@/lib/client/create";
import type { Progress } from "@/lib/client/files/upload";
import { type Connection, until } from "@/lib/client/transport";

export interface Upload {
  /** Set while files are going up. */
  progress: Progress | undefined;
  /** Returns nothing if it was cancelled. */
  create: (connection: Connection, secret: NewSecret) => Promise<CreatedSecret | undefined>;
  cancel: () => void;
}

export function useUpload(): Upload {
  const [progress, setProgress] = useState<Progress>();
  const running = useRef<AbortController>(undefined);
  useLinkWarning(Boolean(progress), "Leave, and cancel the upload?");
  useEffect(() => () => running.current?.abort(), []);

  return {
    progress,
    async create(connection, secret) {
      const { signal } = (running.current = new AbortController());
      try {
        return await createSecret(until(connection, signal), {
          ...secret,
          onProgress: setProgress,
        });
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
