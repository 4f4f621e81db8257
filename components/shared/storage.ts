// Browser storage may be full, blocked or missing. No page depends on it to work.

const PREFIX = "sealbin:";

export interface Shelf<Value> {
  get(key: string): Value | undefined;
  /** False if the browser would not store it. */
  set(key: string, value: Value): boolean;
  remove(key: string): void;
  entries(): [key: string, value: Value][];
}

/** One item for each key, so that two tabs never overwrite each other's. */
export function shelf<Value>(area: "localStorage" | "sessionStorage", name: string): Shelf<Value> {
  const prefix = `${PREFIX}${name}:`;
  const get = (key: string): Value | undefined =>
    attempt(() => JSON.parse(window[area].getItem(prefix + key) ?? "") as Value);
  return {
    get,
    set: (key, value) =>
      attempt(() => {
        window[area].setItem(prefix + key, JSON.stringify(value));
        return true;
      }) ?? false,
    remove: (key) => attempt(() => window[area].removeItem(prefix + key)),
    entries: () =>
      (attempt(() => Object.keys(window[area])) ?? [])
        .filter((item) => item.startsWith(prefix))
        .flatMap((item): [string, Value][] => {
          const key = item.slice(prefix.length);
          const value = get(key);
          return value ? [[key, value]] : [];
        }),
  };
}

function attempt<Result>(access: () => Result): Result | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}
