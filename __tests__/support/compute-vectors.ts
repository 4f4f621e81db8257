// Recomputes every answer of vectors.json from its inputs. Runs in Node and, bundled, in a browser.
import { openChunk, sealChunk } from "@/lib/crypto/body";
import { fromBase64url, toBase64url } from "@/lib/crypto/bytes";
import { encodeContent, openEnvelope, sealEnvelope } from "@/lib/crypto/envelope";
import {
  deriveId,
  deriveLinkProof,
  deriveMaster,
  deriveOpenProof,
  stretch,
} from "@/lib/crypto/keys";
import { formatKey } from "@/lib/crypto/link";
import { derive, importAesKey, sha256 } from "@/lib/crypto/primitives";
import { paddedLength } from "@/lib/protocol/body-size";
import { CHUNK_BYTES } from "@/lib/protocol/limits";

const digest = async (bytes) => toBase64url(await sha256(bytes));

export async function computeVectors({ about, secrets, bodies }) {
  return {
    about,
    secrets: await Promise.all(secrets.map(computeSecret)),
    bodies: await Promise.all(bodies.map(computeBody)),
  };
}

async function computeSecret({ linkKey, password, json, salt }) {
  const key = fromBase64url(linkKey);
  const id = await deriveId(key);
  const master = await deriveMaster(key, password);
  const openProof = await deriveOpenProof(master);
  const envelope = await sealEnvelope(
    master,
    id,
    encodeContent(JSON.parse(json)),
    fromBase64url(salt),
  );
  return {
    linkKey,
    password,
    salt,
    id,
    fragment: formatKey(key),
    linkProof: toBase64url(await deriveLinkProof(key)),
    stretched: password
      ? toBase64url(await stretch(password, await derive(key, "password-salt", 16)))
      : "",
    master: toBase64url(master),
    openProof: toBase64url(openProof),
    openVerifier: await digest(openProof),
    json: JSON.stringify(await openEnvelope(master, id, envelope)),
    envelopeSha256: await digest(envelope),
  };
}

async function computeBody({ bodyKey, id, length }) {
  const key = await importAesKey(fromBase64url(bodyKey));
  const padded = new Uint8Array(paddedLength(length)).map((_, i) => (i < length ? i % 251 : 0));
  const chunkSha256 = [];
  for (let index = 0; index * CHUNK_BYTES < padded.length; index++) {
    const end = (index + 1) * CHUNK_BYTES;
    const place = { id, index, last: end >= padded.length };
    const plain = padded.slice(end - CHUNK_BYTES, end);
    const sealed = await sealChunk(key, place, plain);
    const intact = (await digest(await openChunk(key, place, sealed))) === (await digest(plain));
    chunkSha256.push(intact ? await digest(sealed) : "does not open");
  }
  return { bodyKey, id, length, paddedLength: padded.length, chunkSha256 };
}
