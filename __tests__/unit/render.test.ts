import fc from "fast-check";
import { looksLikeEnv } from "@/components/reader/looks-like-env";
import { render } from "@/components/reader/render";

const elements = (nodes) =>
  nodes.flatMap((node) =>
    typeof node === "string" ? [] : [node, ...elements(node.children ?? [])],
  );
const textOf = (nodes) =>
  nodes.map((node) => (typeof node === "string" ? node : textOf(node.children ?? []))).join("");
const markdown = (text) => render({ text, format: "markdown" });

const TAGS =
  /^(p|span|a|em|strong|s|code|pre|br|hr|h[3-6]|ul|ol|li|label|input|blockquote|table|thead|tbody|tr|th|td)$/;
const PROPS =
  /^(href|title|target|rel|dir|start|tabIndex|data-align|className|type|checked|disabled)$/;
const PIECES = [
  ...'[]()<>!*_`#|-:\\ \n\t"',
  "\n\n",
  "- [x] ",
  "1. ",
  "> ",
  "](",
  "]: ",
  "```",
  "| - |",
  "a",
  "javascript:",
  "JaVa&#x53;cript:",
  "data:",
  "//e.com",
  "https://e.com",
  "a@e.com",
  "<img src=x onerror=x>",
  "<script>",
  "&lt;",
];

test("whatever the Markdown, only harmless elements and addresses come out", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(...PIECES), { maxLength: 18, size: "max" }),
      async (pieces) => {
        for (const { tag, props = {} } of elements(await markdown(pieces.join("")))) {
          expect(tag).toMatch(TAGS);
          for (const name of Object.keys(props)) expect(name).toMatch(PROPS);
          if (tag === "a") expect(props.href).toMatch(/^(https?:\/\/|mailto:)/);
        }
      },
    ),
    { numRuns: 3000 },
  ));

test.each([
  ["nested quotes", `${">".repeat(150)} lost`],
  ["nested lists", `${"- ".repeat(150)}lost`],
  ["a cell that its table has no column for", "| user | password |\n| - | - |\n| root | ab|cd9 |"],
  ["an address that no link uses", "[prod]: https://db.example/k3y"],
  ["too many elements", "*a*\n".repeat(20_000)],
  ["too much text", "word\n".repeat(60_001)],
  ["too long a line", "x".repeat(16_001)],
])("Markdown with %s is refused, not cut short", (_, text) =>
  expect(markdown(text)).rejects.toThrow(),
);

test("a fence in an unknown language keeps its text", async () => {
  expect(textOf(await markdown("```klingon\nQapla'\n```"))).toBe("klingon\nQapla'\n");
});

test("whole tables and used addresses are rendered, in a quote or a list too", async () => {
  const table = ["| a | b |", "| - | - |", "| `x\\|y` | [z] |", "| short |"];
  for (const lines of [
    table,
    table.map((line) => `> ${line}`),
    table.map((line, index) => (index ? "  " : "- ") + line),
  ]) {
    const tree = await markdown(`${lines.join("\r\n")}\r\n\r\n[z]: https://e.com`);
    expect(textOf(tree)).toBe("abx|yzshort");
  }
});

test.each(["python", "JSON", "sh", "yml", undefined])(
  "highlighting %s changes no character",
  (language) =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.string({ unit: "grapheme" }), { minLength: 1 }),
        async (lines) => {
          const text = `${lines.join("\n")}\n`;
          expect(textOf(await render({ text, format: "code", language }))).toBe(text);
        },
      ),
    ),
);

test.each([
  ["API_KEY=1", true],
  ["\ufeff# note\r\n\r\nexport TOKEN = x", true],
  ["QUJDRA==", false],
  ["QUJDREU=", false],
  ["pass=word", false],
])("%j looks like a .env file: %s", (text, expected) => expect(looksLikeEnv(text)).toBe(expected));
