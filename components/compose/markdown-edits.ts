type Edit = (textarea: HTMLTextAreaElement) => void;

/** Leaves the same words selected, or the caret between the marks. */
export function surround(before: string, after: string): Edit {
  return (textarea) => {
    const { selectionStart: start, selectionEnd, value } = textarea;
    // A double click often takes the next space too, which would undo the emphasis.
    const words = value.slice(start, selectionEnd).trimEnd();
    replace(textarea, start, start + words.length, before + words + after);
    textarea.setSelectionRange(start + before.length, start + before.length + words.length);
  };
}

/** On every selected line. If all have it already, takes it off. */
export function prefixLines(prefix: string): Edit {
  return (textarea) => {
    const { selectionStart, selectionEnd, value } = textarea;
    const start = value.slice(0, selectionStart).lastIndexOf("\n") + 1;
    const end = `${value}\n`.indexOf("\n", Math.max(selectionEnd - 1, selectionStart));
    const lines = value.slice(start, end).split("\n");
    const hasPrefix = lines.every((line) => line.startsWith(prefix));
    replace(
      textarea,
      start,
      end,
      lines.map((line) => (hasPrefix ? line.slice(prefix.length) : prefix + line)).join("\n"),
    );
  };
}

export function insertTable(textarea: HTMLTextAreaElement, column: string): void {
  const { selectionEnd: at } = textarea;
  replace(
    textarea,
    at,
    at,
    `${at > 0 ? "\n\n" : ""}| ${column} | ${column} |\n| --- | --- |\n|  |  |\n`,
  );
}

/** As if typed. The deprecated command is the only edit that a browser can undo. */
function replace(textarea: HTMLTextAreaElement, start: number, end: number, text: string): void {
  textarea.focus();
  textarea.setSelectionRange(start, end);
  document.execCommand("insertText", false, text);
}
