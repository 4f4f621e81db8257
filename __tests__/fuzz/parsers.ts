// Whatever a parser is given, it returns or throws a SealbinError.
import { Script, createContext } from "node:vm";
import fc from "fast-check";
import { decodeEnvFile, parseEnv } from "@/lib/client/dotenv";
import { readManifest } from "@/lib/client/files/manifest";
import { utf8 } from "@/lib/crypto/bytes";
import { openEnvelope, sealEnvelope } from "@/lib/crypto/envelope";
import { deriveId } from "@/lib/crypto/keys";
import * as link from "@/lib/crypto/link";
import { SealbinError } from "@/lib/protocol/errors";
import { MAX_FILES, MAX_PLAIN_BYTES } from "@/lib/protocol/limits";
import { DOTENV } from "../support/samples";
import { applyEdit, damagedJson, fieldDamages, textEdit } from "./damage";
import { HANG_MS, timed } from "./timing";

const BASE = "https://sealbin.example";
const KEY = new Uint8Array(32).fill(7);
const ID = "a".repeat(26);
const CONTENT = {
  text: "text",
  subject: "subject",
  format: "code",
  language: "python",
  viewOnly: true,
  bodyKey: Buffer.from(KEY).toString("base64url"),
  files: [
    { name: "docs/a.txt", type: "text/plain", size: 10 },
    { name: "text.txt", size: 20, role: "text" },
  ],
};
const LINK_PIECES = "# / /s/ v1 m1 a % %25 & &# &#1 <br = \n > http:// ?".split(" ");
const NAME_PIECES = ["a/", "./", "é\\", "a", ".", " ", ". ", "\u200d", "\u0301\u0316", "ß", "con"];
const ENV_PIECES = ["A", "A=", "A=1\n", "export ", " ", " #", "\n", "\r", '"', "'", "\\", '\\"'];

const CALL = new Script("call()");
const context = createContext();

/** Only the VM's timeout can stop a regular expression that has run away. */
async function survives(call) {
  try {
    await CALL.runInContext(Object.assign(context, { call }), { timeout: HANG_MS });
  } catch (error) {
    if (!(error instanceof SealbinError)) throw error;
  }
}

const edits = (pieces) => fc.array(textEdit(1000, pieces), { maxLength: 4 });

/** One short run over and over, and an end that makes a pattern fail late. */
function repetition(pieces) {
  const run = (minLength) =>
    fc.string({ unit: fc.constantFrom(...pieces), minLength, maxLength: 2 });
  return fc.record({ start: run(0), unit: run(1), end: run(0) });
}
const repeated = ({ start, unit, end }, length) => start + unit.repeat(length / unit.length) + end;

async function validLinks() {
  const secret = { id: await deriveId(KEY), linkKey: KEY };
  const { full, short } = link.formatLinks(BASE, secret);
  const receipt = link.formatReceiptLink(BASE, { ...secret, manageToken: KEY });
  return [full, short, receipt, link.formatMailboxLink(BASE, "request", secret)];
}

async function readLink(text) {
  await survives(() => link.parseLink(text));
  await survives(() => link.parseLink(`${BASE}/s/${ID}`, text));
  await survives(() => link.parseMailboxLink(text, "request"));
  for (const read of [link.parseReceiptLink, link.findId, link.findBase, link.exposesKey])
    await survives(() => read(text));
}

/** Sealed properly, as a hostile sender would, so that the damage gets past the tag. */
async function readSealed(json) {
  const envelope = await sealEnvelope(KEY, ID, utf8(json));
  await survives(async () => {
    const content = await openEnvelope(KEY, ID, envelope);
    await survives(() => readManifest(content, 4096));
  });
}

function readNames(names) {
  const files = names.map((name) => ({ name, size: 1 }));
  return survives(() => readManifest({ ...CONTENT, files }, 4096));
}

const readEnv = (bytes) => survives(() => parseEnv(decodeEnvFile(bytes)));

/** `share` scales the number of runs: long input costs far more than the rest. */
const target = (name, share, inputs, read) => ({
  name,
  share,
  property: fc.asyncProperty(inputs, (input) => timed(name, input, () => read(input))),
});

export const parserTargets = [
  target("a damaged link", 10, fc.tuple(fc.nat(3), edits(LINK_PIECES)), async ([kind, changes]) =>
    readLink(changes.reduce(applyEdit, (await validLinks())[kind])),
  ),
  target("a repetitive link", 1, repetition(LINK_PIECES), (shape) =>
    readLink(repeated(shape, 100_000)),
  ),
  target("any bytes as an envelope", 5, fc.uint8Array({ maxLength: 100, size: "max" }), (bytes) =>
    survives(() => openEnvelope(KEY, ID, bytes)),
  ),
  target(
    "a damaged field of an envelope or manifest",
    20,
    fc.oneof(...fieldDamages(CONTENT)),
    (change) => readSealed(damagedJson(CONTENT, change)),
  ),
  target("damaged JSON in an envelope", 10, edits(["[", "{", "\\u"]), (changes) =>
    readSealed(changes.reduce(applyEdit, JSON.stringify(CONTENT))),
  ),
  target(
    "a repetitive envelope",
    1,
    repetition(["[", "]", '{"files":', "0,", '"', "\\"]),
    (shape) => readSealed(repeated(shape, MAX_PLAIN_BYTES)),
  ),
  target("a manifest full of repetitive names", 1, repetition(NAME_PIECES), (shape) =>
    readNames(Array(MAX_FILES).fill(repeated(shape, MAX_PLAIN_BYTES / MAX_FILES))),
  ),
  target(
    "a damaged .env file",
    20,
    fc.tuple(edits(ENV_PIECES), fc.constantFrom("utf8", "utf16le", "latin1")),
    ([changes, encoding]) =>
      readEnv(Buffer.from(changes.reduce(applyEdit, `\ufeff${DOTENV}`), encoding)),
  ),
  target("a repetitive .env file", 1, repetition(ENV_PIECES), (shape) =>
    readEnv(utf8(repeated(shape, MAX_PLAIN_BYTES))),
  ),
];
