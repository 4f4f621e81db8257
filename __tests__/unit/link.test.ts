import fc from "fast-check";
import { deriveId } from "@/lib/crypto/keys";
import {
  exposesKey,
  findBase,
  formatLinks,
  formatReceiptLink,
  parseLink,
  parseReceiptLink,
} from "@/lib/crypto/link";
import { SealbinError } from "@/lib/protocol/errors";

const BASE = "https://secrets.example.com";
const HYPHEN_IN_HOST = /^https:\/\/[^/]*-\n[^/]/;
const anyKey = fc.uint8Array({ minLength: 32, maxLength: 32 });
const sample = Uint8Array.from({ length: 32 }, (_, index) => index);

async function linksFor(linkKey) {
  const secret = { id: await deriveId(linkKey), linkKey };
  return { secret, ...formatLinks(BASE, secret) };
}

const insert = (piece) => (link, at) => link.slice(0, at) + piece + link.slice(at);
const DAMAGE = {
  nothing: (link) => link,
  "# as %23": (link) => link.replace("#", "%23"),
  "# encoded twice": (link) => link.replace("#", "%2523"),
  "upper case": (link) => link.toUpperCase(),
  "a full stop": (link) => `${link}.`,
  "brackets and quotes": (link) => `<"(${link})">,`,
  Markdown: (link) => `[${link}](${link})`,
  "the next word": (link) => `${link}thanks`,
  "Chinese punctuation": (link) => `${link}${encodeURIComponent("。谢谢")}`,
  "tracking after the key": (link) => `${link}?utm_source=mail&utm_campaign=v1`,
  "tracking before the key": (link) => link.replace("#", `?fbclid=v1${"a".repeat(52)}#`),
  "a slash before the key": (link) => link.replace("#", "/#"),
  "a second fragment": (link) => `${link}#:~:text=secret`,
  "a scanner's wrapper": (link) => `https://scan.example/?url=${encodeURIComponent(link)}&data=05`,
  "a wrapper that keeps it in its path": (link) => `https://scan.example/v3/__${link}__;!!a$`,
  "another address before it": (link) => `See https://wiki.example/vpn and ${link}`,
  "a line break": insert("\r\n"),
  "an encoded line break": insert("%0D%0A"),
  "a quoted reply's line break": insert("\n> > "),
  "a quoted-printable line break": insert("=\r\n"),
  "a hyphenated line break": insert("-\n"),
  "a zero-width space": insert("\u200b"),
  "an encoded soft hyphen": insert("%C2%AD"),
  "an HTML word break": insert("<wbr>"),
};

test.each(Object.keys(DAMAGE))("links of every kind are read after %s", (name) =>
  fc.assert(
    fc.asyncProperty(anyKey, fc.nat(), async (key, place) => {
      const { secret, full, short } = await linksFor(key);
      const damage = (link) => DAMAGE[name](link, place % link.length);
      expect(await parseLink(damage(full))).toEqual(secret);
      expect(await parseLink(damage(short))).toEqual(secret);
      for (const link of [damage(full), damage(short)])
        expect(findBase(link)).toBe(HYPHEN_IN_HOST.test(link) ? undefined : BASE);
      const receipt = { id: secret.id, manageToken: key };
      expect(parseReceiptLink(damage(formatReceiptLink(BASE, receipt)))).toEqual(receipt);
    }),
    { numRuns: 60 },
  ),
);

test("no server is named by text that would send it the key", async () => {
  const { split } = await linksFor(sample);
  const message = (link) => `See https://wiki.example/vpn key ${split.key} link ${link}`;
  expect(findBase(message(split.link))).toBe(BASE);
  expect(findBase(message(split.link.replace("https://", "")))).toBeUndefined();
});

test("a split link takes its key alone, or the whole link", async () => {
  const { secret, split, full } = await linksFor(sample);
  expect(await parseLink(split.link, ` ${split.key}\n`)).toEqual(secret);
  expect(await parseLink(split.link, full)).toEqual(secret);
  expect(await parseLink(split.link.replace("/s/r", "/s/x"), full)).toEqual(secret);
});

test("a key that is cut off anywhere is never taken for a whole one", async () => {
  const { full, split } = await linksFor(sample);
  for (let length = split.link.length; length < full.length; length++) {
    const code = length <= split.link.length + 1 ? "key_missing" : "key_incomplete";
    await expect(parseLink(full.slice(0, length))).rejects.toMatchObject({ code });
  }
});

test("a whole key makes up for an id that is cut off", async () => {
  const { secret, split } = await linksFor(sample);
  expect(await parseLink(`${split.link.slice(0, -1)}%23${split.key}`)).toEqual(secret);
});

test("a link with no key is told from a damaged one, whatever its tracking says", async () => {
  const { split } = await linksFor(sample);
  await expect(parseLink(`${split.link}?utm_campaign=v1`)).rejects.toMatchObject({
    code: "key_missing",
  });
});

test("a key with a typo, or another secret's key, is refused before any call", async () => {
  const { full, split } = await linksFor(sample);
  const other = await linksFor(sample.toReversed());
  await expect(parseLink(full.replace("#v1a", "#v1b"))).rejects.toMatchObject({
    code: "key_mismatch",
  });
  await expect(parseLink(split.link, other.split.key)).rejects.toMatchObject({
    code: "key_mismatch",
  });
});

test("a later format version is named as such", async () => {
  const { full } = await linksFor(sample);
  await expect(parseLink(full.replace("#v1", "#v2"))).rejects.toMatchObject({
    code: "key_too_new",
  });
});

test("a key is exposed only when it stands before the #", async () => {
  const { full, split } = await linksFor(sample);
  expect([full, split.link].map(exposesKey)).toEqual([false, false]);
  expect([full.replace("#", "%23"), full.replace("#", "?")].map(exposesKey)).toEqual([true, true]);
});

test("any other text fails with an error of ours", () =>
  fc.assert(
    fc.asyncProperty(
      fc.oneof(fc.string({ unit: "binary" }), fc.webUrl({ withFragments: true })),
      (text) => expect(parseLink(text)).rejects.toBeInstanceOf(SealbinError),
    ),
  ));
