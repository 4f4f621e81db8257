import { classHighlighter, highlightCode } from "@lezer/highlight";
import { findSyntax } from "../syntaxes";
import type { TreeElement, TreeNode } from "./tree";

/** An element for each line. Without a language they have no colours; for an unknown one there are none. */
export async function renderCode(
  text: string,
  language?: string,
): Promise<TreeElement[] | undefined> {
  const code = text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  if (!language) return code.split("\n").map((line) => toLine([line]));
  const syntax = await findSyntax(language)?.load();
  if (!syntax) return undefined;

  const lines: TreeNode[][] = [[]];
  highlightCode(
    code,
    syntax.language.parser.parse(code),
    classHighlighter,
    (piece, className) =>
      lines
        .at(-1)
        ?.push(className ? { tag: "span", props: { className }, children: [piece] } : piece),
    () => lines.push([]),
  );
  return lines.map(toLine);
}

function toLine(pieces: TreeNode[]): TreeElement {
  return { tag: "span", children: [...pieces, "\n"] };
}
