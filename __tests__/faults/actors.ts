// What senders and readers do, as operations of the faulty client.
import { randomBytes } from "node:crypto";
import { chunkCount } from "@/lib/protocol/body-size";
import {
  CHUNK_BYTES,
  CLAIM_HEADER,
  KDF_PROFILE,
  MANAGE_HEADER,
  TAG_BYTES,
} from "@/lib/protocol/limits";
import { draft, random } from "../support/api";
import { digest } from "./client";

/** Every secret that they begin is added to `secrets`, with its history. */
export function actors({ perform }, secrets) {
  function begin(settings) {
    const { body, envelope, ...keys } = draft(settings);
    const sent = { envelope: digest(envelope), chunks: [] };
    const secret = { ...keys, maxViews: settings.maxViews, sent, operations: [] };
    secrets.push(secret);
    return { secret, body };
  }

  async function upload(secret, bodySize) {
    const put = (kind, path, body) =>
      perform(secret, { kind }, ({ send }) =>
        send("PUT", `/secrets/${secret.id}/${path}`, body, { [MANAGE_HEADER]: secret.manageToken }),
      );
    await put("upload", "upload", { bodySize });
    for (let index = 0; index < chunkCount(bodySize); index++) {
      const chunk = randomBytes(Math.min(CHUNK_BYTES, bodySize - index * CHUNK_BYTES) + TAG_BYTES);
      secret.sent.chunks.push(digest(chunk));
      await put("putChunk", `chunks/${index}`, chunk);
    }
  }

  return {
    async create({ maxViews, bodySize, hasPassword }) {
      const { secret, body } = begin({ maxViews, bodySize, kdf: hasPassword ? KDF_PROFILE : null });
      if (bodySize) await upload(secret, bodySize);
      await perform(secret, { kind: "create" }, ({ send }) => send("POST", "/secrets", body));
      return secret;
    },

    abandonUpload: (bodySize) => upload(begin({}).secret, bodySize),

    async read(secret, { server, finishes = true } = {}) {
      const claim = random(16);
      const outcome = await perform(secret, { kind: "open", server }, ({ open }, retry) =>
        open(secret, { claim, retry }),
      );
      if (outcome !== 200) return;
      for (const index of secret.sent.chunks.keys()) {
        await perform(secret, { kind: "getChunk", index }, ({ send }) =>
          send("GET", `/secrets/${secret.id}/chunks/${index}`, undefined, {
            [CLAIM_HEADER]: claim,
          }),
        );
      }
      if (finishes)
        await perform(secret, { kind: "finish" }, ({ finish }) => finish(secret, claim));
    },

    guess(secret, { server } = {}) {
      const wrong = { claim: random(16), openProof: random() };
      return perform(secret, { kind: "guess", server }, ({ open }, retry) =>
        open(secret, { ...wrong, retry }),
      );
    },

    revoke: (secret) => perform(secret, { kind: "revoke" }, ({ revoke }) => revoke(secret)),

    receipt: (secret) => perform(secret, { kind: "receipt" }, ({ receipt }) => receipt(secret)),
  };
}
