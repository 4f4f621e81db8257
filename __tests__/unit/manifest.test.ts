import fc from "fast-check";
import { readManifest } from "@/lib/client/files/manifest";
import { paddedLength } from "@/lib/protocol/body-size";

const bodyKey = "A".repeat(43);
const sized = (...sizes) => ({ bodyKey, files: sizes.map((size) => ({ name: "a", size })) });

test("files follow each other in the body", () => {
  expect(readManifest(sized(5000, 0, 10), 5120).files.map(({ offset }) => offset)).toEqual([
    0, 5000, 5000,
  ]);
});

test.each([
  ["claims more than the body", sized(4097), 4096],
  ["claims far less", sized(10), 8192],
  ["has no body", sized(10), undefined],
  ["has a negative size", sized(5000, -4000), 4096],
  ["has a fractional size", sized(0.5), 4096],
  ["has a size as text", sized("10"), 4096],
  ["lists too many files", sized(...Array(202).fill(0)), 4096],
  ["has a short key", { ...sized(1), bodyKey: "AAAA" }, 4096],
  ["is missing", {}, 4096],
])("a manifest that %s is refused", (_, manifest, bodySize) => {
  expect(() => readManifest(manifest, bodySize)).toThrow("does not match");
});

test("any JSON in its place is read safely or refused by name", () => {
  const file = fc.oneof(
    fc.jsonValue(),
    fc.record({ name: fc.jsonValue(), type: fc.jsonValue(), size: fc.nat(99) }),
  );
  fc.assert(
    fc.property(fc.oneof(fc.jsonValue(), fc.array(file)), (files) => {
      try {
        for (const { name } of readManifest({ files, bodyKey }, 4096).files)
          expect(name).toMatch(/^[^/]/);
      } catch (error) {
        expect(error.code).toBe("damaged");
      }
    }),
  );
});

test("padding never shrinks, is stable, and adds at most 12%", () => {
  fc.assert(
    fc.property(fc.integer({ min: 4096, max: 2 ** 45 }), (length) => {
      const padded = paddedLength(length);
      expect(paddedLength(padded)).toBe(padded);
      expect(padded / length).toBeGreaterThanOrEqual(1);
      expect(padded / length).toBeLessThan(1.12);
    }),
  );
});
