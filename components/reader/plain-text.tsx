import type { ReactNode } from "react";

/** Runs of up to 16,000 characters, which end with a line where they can. */
const RUNS = /[^]{1,16000}$|[^]{0,16000}\n|[^]{1,16000}/gu;

/**
 * Only the runs in view are laid out. All at once, a megabyte takes seconds, and minutes if it mixes
 * writing directions. They are inline blocks so that a selection gains no line ends between them.
 */
export function PlainText({ text }: { text: string }): ReactNode {
  const runs = text.match(RUNS) ?? [];
  return (
    <pre
      dir="auto"
      className="text-sm/6 wrap-anywhere whitespace-pre-wrap [unicode-bidi:plaintext]"
    >
      {runs.length < 2
        ? text
        : runs.map((run, index) => (
            <span
              key={index}
              className="inline-block w-full align-top [contain-intrinsic-block-size:auto_200lh] [content-visibility:auto]"
            >
              {run}
            </span>
          ))}
    </pre>
  );
}
