import { useRef, useState } from "react";
import { useDescribeError } from "./errors";

export interface Action {
  busy: boolean;
  error: string | undefined;
  /** Ignored while an earlier run is under way, so a double click acts once. */
  run: (work: () => Promise<unknown>) => void;
}

/** The progress and the failure of something that the user asked for. */
export function useAction(): Action {
  const describeError = useDescribeError();
  const running = useRef(false);
  const [busy, setBusy] = useState(false);
  const [failed, setFailed] = useState<{ failure: unknown }>();

  async function run(work: () => Promise<unknown>): Promise<void> {
    if (running.current) return;
    running.current = true;
    setBusy(true);
    setFailed(undefined);
    try {
      await work();
    } catch (failure) {
      setFailed({ failure });
    }
    running.current = false;
    setBusy(false);
  }
  // Described only now, so that it follows a change of language.
  const error = failed && describeError(failed.failure);
  return { busy, error, run: (work) => void run(work) };
}
