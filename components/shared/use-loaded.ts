import { useState } from "react";
import { useDescribeError } from "./errors";
import { usePolling } from "./use-polling";

export interface Loaded<Value> {
  value: Value | undefined;
  error: string | undefined;
  /** Call it after a change. It never throws. */
  reload: () => Promise<void>;
}

/** Something from the server. It is fetched until that works, or with `everyMs` until `isFinal`. */
export function useLoaded<Value>(
  load: () => Promise<Value>,
  everyMs?: number,
  isFinal?: (value: Value) => boolean,
): Loaded<Value> {
  const describeError = useDescribeError();
  const [value, setValue] = useState<Value>();
  const [error, setError] = useState<string>();
  const reload = async (): Promise<void> =>
    setError(
      await load()
        .then(setValue)
        .then(() => undefined, describeError),
    );
  usePolling(reload, value === undefined || (everyMs !== undefined && !isFinal?.(value)), everyMs);
  return { value, error, reload };
}
