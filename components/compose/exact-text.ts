// A textarea turns every line end into "\n". These keep the text that was really pasted beside it.

export interface Paste {
  text: string;
  /** The selection that it replaces, in the textarea's own offsets. */
  start: number;
  end: number;
}

export function asShown(exact: string): string {
  return exact.replace(/\r\n?/g, "\n");
}

/** The exact text after an edit that made the textarea show `shown`. */
export function applyEdit(exact: string, shown: string, paste?: Paste): string {
  const pasted = paste && splice(exact, paste);
  if (pasted !== undefined && asShown(pasted) === shown) return pasted;
  if (!exact.includes("\r")) return shown;
  const edited = splice(exact, difference(asShown(exact), shown));
  // An edit can bring a lone "\r" up against a "\n", which would merge two lines.
  return asShown(edited) === shown ? edited : shown;
}

function difference(before: string, after: string): Paste {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let kept = 0;
  while (kept < shorter - start && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return { text: after.slice(start, after.length - kept), start, end: before.length - kept };
}

export function splice(exact: string, { text, start, end }: Paste): string {
  return exact.slice(0, exactOffset(exact, start)) + text + exact.slice(exactOffset(exact, end));
}

function exactOffset(exact: string, shownOffset: number): number {
  let offset = 0;
  for (let step = 0; step < shownOffset; step++) offset += exact.startsWith("\r\n", offset) ? 2 : 1;
  return offset;
}
