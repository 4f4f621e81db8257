import { useState } from "react";
import { describeError } from "./errors";
import { usePolling } from "./use-polling";

export interface LoadedList<Item> {
  items: Item[] | undefined;
  error: string | undefined;
  /** Call it after a change. It never throws. */
  reload: () => Promise<void>;
}

/** A short list from the server. It is fetched until that works, or for good with `everyMs`. */
export function useList<Item>(load: () => Promise<Item[]>, everyMs?: number): LoadedList<Item> {
  const [items, setItems] = useState<Item[]>();
  const [error, setError] = useState<string>();
  const reload = async (): Promise<void> =>
    setError(
      await load()
        .then(setItems)
        .then(() => undefined, describeError),
    );
  usePolling(reload, !items || everyMs !== undefined, everyMs);
  return { items, error, reload };
}
