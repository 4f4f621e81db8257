// Where Markdown drops text in silence. The reader may get no second view in which to notice.
import type { Env, Token } from "markdown-it";

/** A row with more cells than its table's head, as a "|" in a password makes it. */
export function dropsCells(source: string, tokens: Token[]): boolean {
  const lines = source.split(/\r\n?|\n/);
  const substance = (text = ""): number => text.replace(/[\s|\\>]/g, "").length;
  let missing = 0;
  return tokens.some(({ type, map, content }, index) => {
    // The head defines the columns, and may share its line with a list's marker.
    if (type === "tr_open")
      missing = tokens[index - 1]?.type === "thead_open" ? 0 : substance(lines[map?.[0] ?? -1]);
    if (type === "inline") missing -= substance(content);
    return type === "tr_close" && missing > 0;
  });
}

/** A line such as `[prod]: https://…` that no link refers to. */
export function dropsAddress(tokens: Token[], { references = {} }: Env): boolean {
  const used = new Set(
    tokens
      .flatMap(({ children }) => children ?? [])
      .map((token) => token.attrGet("href") ?? token.attrGet("src")),
  );
  return Object.values(references).some(({ href }) => !used.has(href));
}
