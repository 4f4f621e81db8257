// What reaches a page from outside: another app's fragment, a pasted link, a file to preview.
import fc from "fast-check";
import { identify } from "@/components/preview/identify";
import { readFragment } from "@/components/share/fragment";
import { repairLink } from "@/components/share/pasted-link";
import { randomBytes } from "@/lib/crypto/bytes";
import { deriveId } from "@/lib/crypto/keys";
import { formatLinks, formatMailboxLink, formatReceiptLink } from "@/lib/crypto/link";
import { PNG, sampleWav } from "../support/samples";

test("a fragment gives back whatever was encoded into it", () => {
  const anyText = fc.string({ unit: "binary" });
  fc.assert(
    fc.property(anyText, anyText, (text, subject) => {
      const fragment = `subject=${encodeURIComponent(subject)}&text=${encodeURIComponent(text)}`;
      expect(readFragment(fragment)).toEqual({ text, subject });
    }),
  );
});

test.each([
  ["text=a+b&c=d", { text: "a+b&c=d" }],
  ["API_KEY=50%25%20off", { text: "API_KEY=50% off" }],
  ["100%%ff", { text: "100%%ff" }],
  ["text=x&language=go", { text: "x", format: "code", language: "go" }],
  ["text=x&format=html", { text: "x" }],
])("the fragment %s is read as it was meant", (fragment, draft) => {
  expect(readFragment(fragment)).toEqual(draft);
});

test("every kind of pasted link is written afresh, with its key in the fragment", async () => {
  const base = "https://bin.example";
  const linkKey = randomBytes(32);
  const secret = { id: await deriveId(linkKey), linkKey, manageToken: randomBytes(32) };
  const { full, short, split } = formatLinks(base, secret);
  const others = [
    formatReceiptLink(base, secret),
    formatMailboxLink(base, "request", secret),
    formatMailboxLink(base, "handover", secret),
  ];
  for (const link of [full, split.link, ...others]) {
    expect(await repairLink(`"${link.toUpperCase()}".`, base)).toBe(link);
    expect(await repairLink(link.replace(/\/[srqh]\/.../, "$&\n> "), base)).toBe(link);
    expect(await repairLink(`${link} see /r/selfhosted for more on this`, base)).toBe(link);
    expect(await repairLink(`https://scan.example/?u=${encodeURIComponent(link)}`, base)).toBe(
      link,
    );
  }
  for (const pasted of [short, split.key]) expect(await repairLink(pasted, base)).toBe(full);
  await expect(repairLink(full.slice(0, -3), base)).rejects.toMatchObject({
    code: "key_incomplete",
  });
});

test.each([
  ["a PNG", PNG, { kind: "image", type: "image/png" }],
  ["a WAV", sampleWav(), { kind: "audio", type: "audio/wav" }],
  ["text that starts like a bitmap", Buffer.from("BMW keys"), { kind: "text", text: "BMW keys" }],
  ["SVG", Buffer.from("<?xml ?><svg/>"), { kind: "text", text: "<?xml ?><svg/>" }],
  ["UTF-8 with a mark", Buffer.from("\ufeffé\r\n"), { kind: "text", text: "é\r\n" }],
  ["UTF-16", Buffer.from("\ufeffé", "utf16le"), { kind: "text", text: "é" }],
  ["an empty file", Buffer.alloc(0), { kind: "text", text: "" }],
  ["a ZIP", Buffer.from("PK\x03\x04\x14\0\0\0"), undefined],
])("%s is known by its bytes", async (_, bytes, identity) => {
  expect(await identify(new Uint8Array(bytes))).toEqual(identity);
});
