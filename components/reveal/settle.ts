const SETTLE_MS = 15_000;

export interface LeaveWatch {
  /** Resolves once the reader has evidently got the secret, and not a page that is on its way out. */
  settled(): Promise<void>;
  stop(): void;
}

/**
 * A page lives on until its reload has arrived, so it can receive a reply that nobody will see. If it
 * then gave up the claim, the secret would be lost.
 */
export function watchForLeaving(): LeaveWatch {
  const listeners = new AbortController();
  const { signal } = listeners;
  // Phones often reload without announcing it.
  let mayBeLeaving = matchMedia("(pointer: coarse)").matches;
  addEventListener("beforeunload", () => (mayBeLeaving = true), { signal });
  return {
    settled: () =>
      new Promise((resolve) => {
        if (!mayBeLeaving && !document.hidden) return resolve();
        for (const use of ["click", "copy"]) addEventListener(use, () => resolve(), { signal });
        const timer = setInterval(() => document.hidden || resolve(), SETTLE_MS);
        signal.addEventListener("abort", () => clearInterval(timer));
      }),
    stop: () => listeners.abort(),
  };
}
