export const IDLE_MINUTES = 15;

const CHECK_MS = 10_000;
const SIGNS_OF_LIFE = ["pointerdown", "keydown", "wheel"];

interface IdleHandlers {
  onIdle: () => void;
  /** At most once for each check, to tell the other tabs. */
  onActive: () => void;
}

/** Returns what records activity elsewhere. It compares clock times, since timers pause in sleep. */
export function watchIdleTime({ onIdle, onActive }: IdleHandlers, signal: AbortSignal): () => void {
  let lastActive = Date.now();
  const check = (): void => {
    if (Date.now() - lastActive > IDLE_MINUTES * 60_000) onIdle();
  };
  const touch = (): void => {
    // The first keystroke after a long sleep is too late.
    check();
    lastActive = Date.now();
  };
  const touchHere = (): void => {
    if (Date.now() - lastActive < CHECK_MS) return;
    touch();
    onActive();
  };

  for (const type of SIGNS_OF_LIFE)
    addEventListener(type, touchHere, { capture: true, passive: true, signal });
  document.addEventListener("visibilitychange", check, { signal });
  const timer = setInterval(check, CHECK_MS);
  signal.addEventListener("abort", () => clearInterval(timer));
  return touch;
}
