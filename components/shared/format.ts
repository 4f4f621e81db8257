let timeFormat: Intl.DateTimeFormat | undefined;

/** In the reader's own zone, which is named. */
export function formatTime(time: string): string {
  timeFormat ??= new Intl.DateTimeFormat(undefined, {
    year: "numeric",
    month: "short",
    day: "numeric",
    hour: "numeric",
    minute: "2-digit",
    timeZoneName: "short",
  });
  return timeFormat.format(new Date(time));
}

export function count(amount: number, one: string, many: string = `${one}s`): string {
  return `${amount.toLocaleString("en")} ${amount === 1 ? one : many}`;
}
