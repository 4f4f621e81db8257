import fc from "fast-check";
import { fromBase64url, toBase64url } from "@/lib/crypto/bytes";
import { formatMailboxLink, parseMailboxLink } from "@/lib/crypto/link";
import * as mailbox from "@/lib/crypto/mailbox";
import vectors from "../fixtures/mailbox-vectors.json";

const seed = fromBase64url(vectors.seed);
const publicKey = fromBase64url(vectors.publicKey);
const boxOf = (kind) => parseMailboxLink(vectors[kind].link, kind);
const refused = (opening) => expect(opening).rejects.toMatchObject({ code: "untrusted_key" });

test("a seed gives the frozen keys", async () => {
  expect(await mailbox.publicKeyOf(seed)).toEqual(publicKey);
  expect(toBase64url(await mailbox.manageTokenOf(seed))).toBe(vectors.manageToken);
});

test.each(["request", "handover"])(
  "the frozen %s has its link, and its letter opens",
  async (kind) => {
    const box = await boxOf(kind);
    expect(formatMailboxLink("https://sealbin.example", kind, box)).toBe(vectors[kind].link);
    const { linkKey } = await mailbox.openLetter(
      box,
      seed,
      vectors.secret.id,
      fromBase64url(vectors[kind].letter),
    );
    expect(toBase64url(linkKey)).toBe(vectors.secret.linkKey);
  },
);

test("a note opens only if the link pins it, even when it was sealed by someone with the link", async () => {
  const [box, { prompt, note, noteWithAnotherKey }] = [await boxOf("request"), vectors.request];
  expect(await mailbox.openNote(box, fromBase64url(note))).toEqual({ prompt, publicKey });
  await refused(mailbox.openNote(box, fromBase64url(noteWithAnotherKey)));
});

test("the frozen lock gives the frozen safety code", async () => {
  const box = await boxOf("handover");
  const key = await mailbox.openLock(box, fromBase64url(vectors.handover.lock));
  expect((await mailbox.safetyCode(box, key)).join(" ")).toBe(vectors.handover.safetyCode);
});

test("a letter opens for no other mailbox, secret or key", async () => {
  const [box, letter] = [await boxOf("request"), fromBase64url(vectors.request.letter)];
  await refused(mailbox.openLetter(await boxOf("handover"), seed, vectors.secret.id, letter));
  await refused(mailbox.openLetter(box, seed, box.id, letter));
  await refused(mailbox.openLetter(box, box.linkKey, vectors.secret.id, letter));
});

test("any prompt makes the round trip, and any changed bit of a note, lock or letter is refused", async () => {
  const [request, handover] = [await boxOf("request"), await boxOf("handover")];
  const property = fc.asyncProperty(
    fc.string({ unit: "grapheme" }),
    fc.nat(),
    async (prompt, bit) => {
      const flipped = (bytes) =>
        bytes.map((byte, at) =>
          at === (bit >> 3) % bytes.length ? byte ^ (1 << (bit % 8)) : byte,
        );
      const { box, note } = await mailbox.sealNote({ prompt, publicKey });
      expect((await mailbox.openNote(box, note)).prompt).toBe(prompt);
      await refused(mailbox.openNote(box, flipped(note)));
      await refused(mailbox.openLock(handover, flipped(fromBase64url(vectors.handover.lock))));
      await refused(
        mailbox.openLetter(
          request,
          seed,
          vectors.secret.id,
          flipped(fromBase64url(vectors.request.letter)),
        ),
      );
    },
  );
  await fc.assert(property, { numRuns: 25 });
});
