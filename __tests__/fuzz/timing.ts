/** Far beyond any honest case, even on a busy machine. */
export const HANG_MS = 20_000;

export const slowest = { ms: 0, name: "", input: undefined };

export async function timed(name, input, work) {
  const started = performance.now();
  try {
    return await work();
  } finally {
    const ms = performance.now() - started;
    if (ms > slowest.ms) Object.assign(slowest, { ms, name, input });
  }
}
