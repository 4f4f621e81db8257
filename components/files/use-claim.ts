import { useEffect, useEffectEvent, useState } from "react";
import type { OpenedSecret } from "@/lib/client/open";

/**
 * Keeps the claim alive as long as the page, since only the reader knows that a file reached the
 * disk. Returns why it was lost, if it was.
 */
export function useClaim(secret: OpenedSecret, isDone: boolean): unknown {
  const [failure, setFailure] = useState<unknown>();
  const onLeave = useEffectEvent(() => {
    // With files unsaved the claim is left to run out, so that a reload can pick it up.
    if (isDone) secret.finish().catch(() => undefined);
  });
  useEffect(() => {
    const open = new AbortController();
    const alive = secret.keepAlive(open.signal).catch(setFailure);
    // Holding a lock keeps a browser from freezing this tab in the background.
    navigator.locks
      ?.request("sealbin:claim", { mode: "shared" }, () => alive)
      .catch(() => undefined);
    return () => {
      open.abort();
      onLeave();
    };
  }, [secret]);
  return failure;
}
