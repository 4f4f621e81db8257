import fc from "fast-check";
import { decodeEnvFile, parseEnv } from "@/lib/client/dotenv";

const read = (file) => Object.fromEntries(parseEnv(decodeEnvFile(file)));

const SAMPLE = `# comment
export A=1
  B = two words  # note
C=pass#word
D= # only a comment
E="line\\nbreak \\"quoted\\" C:\\temp \\$HOME" # note
F='kept \\n $HOME # here'
G="-----BEGIN-----
秘密
-----END-----"
H=\`it's "both"\`
I=a=b==
A=last`;
const VALUES = {
  A: "last",
  B: "two words",
  C: "pass#word",
  D: "",
  E: 'line\nbreak "quoted" C:\\temp $HOME',
  F: "kept \\n $HOME # here",
  G: "-----BEGIN-----\n秘密\n-----END-----",
  H: `it's "both"`,
  I: "a=b==",
};

test.each([
  ["UTF-8", Buffer.from(SAMPLE)],
  ["CRLF with a byte-order mark", Buffer.from(`\ufeff${SAMPLE.replaceAll("\n", "\r\n")}\r\n`)],
  [
    "UTF-16 as PowerShell writes it",
    Buffer.from(`\ufeff${SAMPLE.replaceAll("\n", "\r\n")}`, "utf16le"),
  ],
  ["big-endian UTF-16", Buffer.from(`\ufeff${SAMPLE}`, "utf16le").swap16()],
  ["UTF-16 with no mark", Buffer.from(SAMPLE, "utf16le")],
])("a file in %s is read the same", (_, file) => expect(read(file)).toEqual(VALUES));

test.each([
  ["A=1\nhunter2\n", "Line 2 of the .env text is not NAME=value."],
  ['A=1\n\nB="hunter2\nC=3', "Line 3 of the .env text opens a quote that never closes."],
  ["A='hunter'2", "Line 1 of the .env text goes on after its closing quote."],
  ["A=1\nB=hunter\u00002", "Line 2 of the .env text has a NUL character."],
])("%j is refused by its line, without its value", (text, message) => {
  expect(() => parseEnv(text)).toThrow(new Error(message));
});

test("a legacy code page is refused and not guessed", () => {
  expect(() => read(Buffer.from("A=café", "latin1"))).toThrow("Save it as UTF-8");
});

test("any value survives double quotes", () => {
  const escapes = { "\r": "\\r", '"': '\\"', "\\": "\\\\" };
  fc.assert(
    fc.property(
      fc.string({ unit: "binary" }).filter((value) => !value.includes("\0")),
      (value) => {
        expect(parseEnv(`A="${value.replace(/[\r"\\]/g, (mark) => escapes[mark])}"`).get("A")).toBe(
          value,
        );
      },
    ),
  );
});

test("any text is read or refused by its line", () => {
  fc.assert(
    fc.property(
      fc.string({
        unit: fc.constantFrom("A", "=", '"', "'", "\\", "#", " ", "\n", "\r", "\u2028", "export "),
      }),
      (text) => {
        try {
          expect(parseEnv(text)).toBeInstanceOf(Map);
        } catch (error) {
          expect(error.message).toMatch(/^Line \d+ /);
        }
      },
    ),
  );
});
