import { useEffect, useRef } from "react";

export interface Cancellable {
  /** Returns nothing if it was cancelled. */
  run: <Result>(work: (signal: AbortSignal) => Promise<Result>) => Promise<Result | undefined>;
  cancel: () => void;
}

/** Long work that ends on request, or when its component goes. */
export function useCancellable(): Cancellable {
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);
  return {
    async run(work) {
      const { signal } = (running.current = new AbortController());
      try {
        return await work(signal);
      } catch (error) {
        if (!signal.aborted) throw error;
        return undefined;
      }
    },
    cancel: () => running.current?.abort(),
  };
}
