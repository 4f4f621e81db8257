import type { Presentation } from "@/lib/crypto/envelope";
import { checkSize, type TreeNode } from "./tree";

export interface Source extends Pick<Presentation, "format" | "language"> {
  text: string;
}

const MAX_CHARACTERS = 300_000;
/** The time to lay out a line of mixed writing directions grows with the square of its length. */
const MAX_LINE_CHARACTERS = 16_000;

/** Throws for whatever is better shown as plain text. */
export async function render({ text, format, language }: Source): Promise<TreeNode[]> {
  if (
    text.length > MAX_CHARACTERS ||
    text.split("\n").some((line) => line.length > MAX_LINE_CHARACTERS)
  )
    throw new RangeError("Too much to show.");
  const tree =
    format === "markdown"
      ? await (await import("./markdown")).renderMarkdown(text)
      : await (await import("./code")).renderCode(text, language);
  if (!tree) throw new RangeError("An unknown language.");
  checkSize(tree);
  return tree;
}
