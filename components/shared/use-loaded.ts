import { useState } from "react";
import { isTransient, SealbinError } from "@/lib/protocol/errors";
import { useDescribeError } from "./errors";
import { usePolling } from "./use-polling";

export interface Loaded<Value> {
  value: Value | undefined;
  error: string | undefined;
  /** The error is an answer, and not an accident on the way. */
  isRefused: boolean;
  /** Call it after a change. It never throws. */
  reload: () => Promise<void>;
}

/** Something from the server. It is fetched until that works or is refused, or with `everyMs` until `isFinal`. */
export function useLoaded<Value>(
  load: () => Promise<Value>,
  everyMs?: number,
  isFinal?: (value: Value) => boolean,
): Loaded<Value> {
  const describeError = useDescribeError();
  const [value, setValue] = useState<Value>();
  const [failure, setFailure] = useState<{ error: unknown }>();
  const reload = async (): Promise<void> =>
    setFailure(
      await load()
        .then(setValue)
        .then(
          () => undefined,
          (error: unknown) => ({ error }),
        ),
    );
  const isRefused = failure?.error instanceof SealbinError && !isTransient(failure.error);
  const isLoaded = value !== undefined;
  const isDone = everyMs ? isLoaded && isFinal?.(value) : isLoaded || isRefused;
  usePolling(reload, !isDone, everyMs);
  return { value, error: failure && describeError(failure.error), isRefused, reload };
}
