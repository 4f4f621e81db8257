import fc from "fast-check";
import { fromBase64url, randomBytes, toBase64url, utf8 } from "@/lib/crypto/bytes";
import { stretch } from "@/lib/crypto/keys";
import { openEntry, sealEntry, sealEntryToInbox, toEntryJson } from "@/lib/crypto/vault/entry";
import { openExport, sealExport } from "@/lib/crypto/vault/export";
import { deriveInboxAddress } from "@/lib/crypto/vault/inbox";
import { deriveVaultKeys } from "@/lib/crypto/vault/keys";
import { newRecoveryCode, parseRecoveryCode } from "@/lib/crypto/vault/recovery-code";
import { deriveSlotProof, unwrapVaultKey, wrapVaultKey } from "@/lib/crypto/vault/slot";
import { MAX_ENTRY_BYTES } from "@/lib/protocol/limits";
import { usernameKey } from "@/lib/protocol/username";
import vectors from "../fixtures/vault-vectors.json";

const { accountId } = vectors;
const OTHER_ID = "mfgm5oqfskbqnhjw3qp6bjpp5i";
const vaultKey = fromBase64url(vectors.vaultKey);
const entry = {
  ...vectors.entry,
  linkKey: fromBase64url(vectors.entry.linkKey),
  manageToken: fromBase64url(vectors.entry.manageToken),
};
const damaged = { code: "damaged" };
let keys;
beforeAll(async () => (keys = await deriveVaultKeys(accountId, vaultKey)));

describe("the frozen vectors", () => {
  test("a password and a recovery code give their secrets and proofs", async () => {
    const { password, recovery } = vectors;
    const stretched = {
      kind: "password",
      bytes: await stretch(password.text, fromBase64url(password.salt)),
    };
    for (const [secret, expected] of [
      [stretched, password],
      [parseRecoveryCode(recovery.code), recovery],
    ]) {
      expect(toBase64url(secret.bytes)).toBe(expected.secret);
      expect(toBase64url(await deriveSlotProof(secret))).toBe(expected.proof);
    }
  });

  test.each(["password", "recovery", "passkey"])("the %s slot opens", async (kind) => {
    const { secret, slot } = vectors[kind];
    expect(
      await unwrapVaultKey({ kind, bytes: fromBase64url(secret) }, accountId, fromBase64url(slot)),
    ).toEqual(vaultKey);
  });

  test("the vault key gives the pin", async () => {
    expect(toBase64url((await deriveInboxAddress(keys)).pin)).toBe(vectors.pin);
  });

  test.each(["underKey", "toInbox"])(
    "the entry sealed %s opens, in its own place alone",
    async (form) => {
      const blob = fromBase64url(vectors[form]);
      expect(await openEntry(keys, entry.id, blob)).toEqual(entry);
      await expect(openEntry(keys, OTHER_ID, blob)).rejects.toMatchObject(damaged);
      await expect(
        openEntry({ ...keys, accountId: OTHER_ID }, entry.id, blob),
      ).rejects.toMatchObject(damaged);
      await fc.assert(
        fc.asyncProperty(fc.nat(blob.length - 1), fc.nat(7), async (offset, bit) => {
          for (const changed of [
            blob.with(offset, blob[offset] ^ (1 << bit)),
            blob.slice(0, offset),
          ]) {
            await expect(openEntry(keys, entry.id, changed)).rejects.toMatchObject(damaged);
          }
        }),
        { numRuns: 25 },
      );
    },
  );

  const json = JSON.stringify(vectors.export, null, 2);
  test.each([
    ["as written", Buffer.from(json)],
    ["with a byte-order mark and CRLF", Buffer.from(`\ufeff${json.replaceAll("\n", "\r\n")}`)],
    ["in UTF-16", Buffer.from(`\ufeff${json}`, "utf16le")],
  ])("the export opens %s", async (_, file) => {
    expect(await openExport(file, vectors.password.text)).toEqual([entry]);
  });
});

test("the keys of an unlocked vault cannot be read out", () => {
  expect([keys.root.extractable, keys.entries.extractable]).toEqual([false, false]);
});

test("a slot opens for its own account alone, and not with the proof that the server sees", async () => {
  const secret = { kind: "password", bytes: randomBytes(32) };
  const slot = await wrapVaultKey(secret, accountId, vaultKey);
  expect(await unwrapVaultKey(secret, accountId, slot)).toEqual(vaultKey);
  await expect(unwrapVaultKey(secret, OTHER_ID, slot)).rejects.toMatchObject(damaged);
  await expect(
    unwrapVaultKey({ ...secret, bytes: await deriveSlotProof(secret) }, accountId, slot),
  ).rejects.toMatchObject(damaged);
});

test("any subject comes back, and the longest still fits an entry", async () => {
  const inbox = await deriveInboxAddress(keys);
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: "binary", maxLength: 100 }), async (subject) => {
      expect(await openEntry(keys, entry.id, await sealEntry(keys, { ...entry, subject }))).toEqual(
        { ...entry, subject },
      );
    }),
  );
  const longest = await sealEntryToInbox(accountId, inbox, {
    ...entry,
    subject: "\u0001".repeat(9999),
  });
  expect(longest.length).toBeLessThanOrEqual(MAX_ENTRY_BYTES);
  expect(toEntryJson(await openEntry(keys, entry.id, longest)).subject).toHaveLength(200);
});

test("a server can neither swap the inbox's key nor plant an entry with the real one", async () => {
  const inbox = await deriveInboxAddress(keys);
  const other = await deriveInboxAddress(await deriveVaultKeys(accountId, randomBytes(32)));
  await expect(
    sealEntryToInbox(accountId, { ...inbox, publicKey: other.publicKey }, entry),
  ).rejects.toMatchObject({ code: "untrusted_key" });

  const guessedPin = inbox.pin.slice().fill(0, 32);
  const planted = await sealEntryToInbox(accountId, { ...inbox, pin: guessedPin }, entry);
  await expect(openEntry(keys, entry.id, planted)).rejects.toMatchObject(damaged);
});

test("a recovery code is read however it is copied out", () => {
  const code = newRecoveryCode();
  for (const typed of [
    code.toLowerCase(),
    ` ${code.replaceAll("-", " ")}\n`,
    code.replaceAll("-", "–").replaceAll("0", "O").replaceAll("1", "l"),
    `Sealbin recovery code for ada\r\n\r\n${code}\r\n`,
  ]) {
    expect(parseRecoveryCode(typed)).toEqual(parseRecoveryCode(code));
  }
  expect(() => parseRecoveryCode(code.slice(1))).toThrow("32 letters and digits");
});

test("an export names what is wrong with it", async () => {
  const file = await sealExport([entry], "right");
  await expect(openExport(utf8(file), "wrong")).rejects.toThrow("password is wrong");
  await expect(openExport(utf8(file.slice(0, -40)), "right")).rejects.toThrow("not a whole");
  await expect(
    openExport(utf8(file.replace('"version": 1', '"version": 2')), "right"),
  ).rejects.toThrow("newer version");
});

test.each([
  ["Ada", " aDA "],
  ["ada", "ada\u034f"],
  ["Straße", "STRASSE"],
  ["ẞ1", "ss1"],
  ["ΟΔΟΣ", "οδοσ"],
  ["Zoe\u0308", "ZOË"],
  ["ａｄａ", "ada"],
])("%s and %s are the same username", (one, other) =>
  expect(usernameKey(one)).toBe(usernameKey(other)),
);
