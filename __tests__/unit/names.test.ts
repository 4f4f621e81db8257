import fc from "fast-check";
import { safeNames } from "@/lib/client/files/names";

test.each([
  ["Résumé 秘密 שלום 👨‍👩‍👧.pdf", "Résumé 秘密 שלום 👨‍👩‍👧.pdf"],
  ["می‌خواهم.txt", "می‌خواهم.txt"],
  ["Cafe\u0301.txt", "Café.txt"],
  [".env", ".env"],
  ["photos/2026/cat.jpg", "photos/2026/cat.jpg"],
  ["../../etc/passwd", "etc/passwd"],
  ["/etc/passwd", "etc/passwd"],
  ["C:\\Windows\\..\\win.ini", "C_/Windows/win.ini"],
  [".\u200b./.\u200d./x", "x"],
  [".ssh/authorized_keys", "_ssh/authorized_keys"],
  ["invoice\u202efdp.exe", "invoicefdp.exe"],
  ["a\0b\r\n\u001b[2J.txt", "ab[2J.txt"],
  ["<img src=x>?.txt:stream", "_img src=x__.txt_stream"],
  ["CON", "_CON"],
  ["nul .tar.gz", "_nul .tar.gz"],
  ["com¹.txt", "_com¹.txt"],
  ["console.log", "console.log"],
  [" report. . ", "report"],
  ["", "file"],
  ["..", "file"],
  [`${"秘".repeat(300)}.pdf`, `${"秘".repeat(65)}.pdf`],
])("%j becomes %j", (name, safe) => expect(safeNames([name])).toEqual([safe]));

test("a path of thousands of folders keeps the innermost that fit", () => {
  expect(safeNames([`${"a/".repeat(2000)}b/x`])).toEqual([`${"a/".repeat(62)}b/x`]);
  const long = `${"a".repeat(99)}/`;
  expect(safeNames([`${long.repeat(30)}x`])).toEqual([`${long.repeat(7)}x`]);
});

test("a pile of combining marks is cut before it is sorted", () => {
  const marks = "\u0301\u0316";
  expect(safeNames([`x${marks.repeat(2000)}.txt`])).toEqual([
    `x${marks.repeat(15)}.txt`.normalize(),
  ]);
});

test("names that would collide are numbered", () => {
  expect(safeNames(["a.txt", "A.TXT", "a (2).txt", "a.txt/b", "a.txt/c", "d/e", "D"])).toEqual([
    "a.txt",
    "A (2).TXT",
    "a (2) (2).txt",
    "a (3).txt/b",
    "a (3).txt/c",
    "d/e",
    "D (2)",
  ]);
});

test("whatever the names, each stays inside the folder and apart from the others", () => {
  const unit = fc.oneof(
    fc.constantFrom(
      "/",
      "\\",
      ".",
      "..",
      " ",
      "a",
      "A",
      "nul",
      ":",
      "\u202e",
      "\u200d",
      "é".repeat(90),
    ),
    fc.string({ unit: "binary", maxLength: 1 }),
  );
  fc.assert(
    fc.property(fc.array(fc.string({ unit, maxLength: 30 }), { maxLength: 20 }), (names) => {
      const safe = safeNames(names);
      expect(new Set(safe.map((name) => name.toLowerCase())).size).toBe(names.length);
      for (const name of safe)
        expect(safe.filter((other) => other.startsWith(`${name}/`))).toEqual([]);
      for (const part of safe.flatMap((name) => name.split("/"))) {
        expect(part).not.toMatch(/^$|[. ]$|[\\:\p{Cc}\u202e]|^nul(\.|$)/iu);
        expect(Buffer.byteLength(part)).toBeLessThanOrEqual(255);
      }
    }),
  );
});
