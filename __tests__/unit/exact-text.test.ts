import fc from "fast-check";
import { applyEdit, asShown } from "@/components/compose/exact-text";

const text = fc.string({ unit: fc.constantFrom("a", "b", "\n", "\r\n", "\r") });

test("a paste keeps its own line ends, and typing around it leaves them alone", () => {
  const pasted = applyEdit("x\ny", "x\na\nb\n", { text: "a\r\nb\r\n", start: 2, end: 3 });
  expect(pasted).toBe("x\na\r\nb\r\n");
  expect(applyEdit(pasted, "x\na\nbc\n")).toBe("x\na\r\nbc\r\n");
  expect(applyEdit(pasted, "x\nab\n")).toBe("x\nab\r\n");
});

test("whatever the edit, the exact text differs from what is shown only in line ends", () => {
  const paste = fc.option(fc.record({ text, start: fc.nat(9), end: fc.nat(9) }), {
    nil: undefined,
  });
  fc.assert(
    fc.property(text, text.map(asShown), paste, (exact, shown, paste) => {
      expect(asShown(applyEdit(exact, shown, paste))).toBe(shown);
    }),
  );
});
