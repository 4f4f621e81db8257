const PARENT_CHECK_MS = 200;

/** Fires on Ctrl+C, SIGTERM or a hang-up. Repeats are ignored, since npm forwards its own copy. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, stop);

  // npm cannot forward `kill -9`, and the port must not stay taken by an orphan.
  if (process.env.npm_lifecycle_event) {
    const parent = process.ppid;
    setInterval(() => process.ppid !== parent && stop(), PARENT_CHECK_MS).unref();
  }
  return controller.signal;
}
