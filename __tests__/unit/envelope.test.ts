import fc from "fast-check";
import { randomBytes, utf8 } from "@/lib/crypto/bytes";
import { encodeContent, openEnvelope, sealEnvelope } from "@/lib/crypto/envelope";
import { deriveMaster } from "@/lib/crypto/keys";

const id = "r7sb4hvtluftg2qdvod2otdwua";
const master = randomBytes(32);
const codeUnit = fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit));
const anyText = fc.string({ unit: codeUnit, maxLength: 3000, size: "max" });
const openJson = async (json) =>
  openEnvelope(master, id, await sealEnvelope(master, id, utf8(json)));

test("any text comes back exactly, lone surrogates included, and is padded to 4 KiB", () =>
  fc.assert(
    fc.asyncProperty(anyText, anyText, async (text, subject) => {
      const envelope = await sealEnvelope(master, id, encodeContent({ text, subject }));
      expect(envelope.length % 4096).toBe(48);
      expect(await openEnvelope(master, id, envelope)).toEqual({ text, subject });
    }),
  ));

test("any flipped bit or cut is reported as damage", async () => {
  const envelope = await sealEnvelope(master, id, encodeContent({ text: "x" }));
  await fc.assert(
    fc.asyncProperty(fc.nat(envelope.length - 1), fc.nat(7), async (offset, bit) => {
      const flipped = envelope.with(offset, envelope[offset] ^ (1 << bit));
      for (const damaged of [flipped, envelope.slice(0, offset)]) {
        await expect(openEnvelope(master, id, damaged)).rejects.toMatchObject({ code: "damaged" });
      }
    }),
  );
});

test("an envelope does not open under another id", async () => {
  const envelope = await sealEnvelope(master, id, encodeContent({ text: "x" }));
  await expect(openEnvelope(master, id.replace("r", "a"), envelope)).rejects.toMatchObject({
    code: "damaged",
  });
});

test("sealing twice gives a new salt", async () => {
  const seal = async () => (await sealEnvelope(master, id, encodeContent({}))).slice(0, 32);
  expect(await seal()).not.toEqual(await seal());
});

test("exactly 1 MiB fits, and one more byte is refused with the excess", () => {
  const fits = "x".repeat(1024 * 1024 - '{"text":""}'.length);
  expect(encodeContent({ text: fits })).toHaveLength(1024 * 1024);
  expect(() => encodeContent({ text: `${fits}é` })).toThrow("by 2 bytes");
});

test("unknown and mistyped fields are dropped, and the rest is kept", async () => {
  expect(await openJson('{"text":"kept","subject":{"a":1},"future":1}')).toEqual({ text: "kept" });
});

test.each(["null", "[]", '"text"', "{"])("content that is %s is damage", async (json) => {
  await expect(openJson(json)).rejects.toMatchObject({ code: "damaged" });
});

test("a password is the same however its accents are composed, and its spaces count", async () => {
  const key = randomBytes(32);
  const composed = await deriveMaster(key, "Caf\u00e9");
  expect(await deriveMaster(key, "Cafe\u0301")).toEqual(composed);
  expect(await deriveMaster(key, "Caf\u00e9 ")).not.toEqual(composed);
});
