import { createSecret } from "@/lib/client";
import { sealContent } from "@/lib/client/create";
import { openEnvelope } from "@/lib/crypto/envelope";
import { parseLink } from "@/lib/crypto/link";
import { deriveMaster } from "@/lib/crypto/keys";
import { noise } from "./files";
import { secretRow, sql, stack } from "./stack";

/** A secret with a file of 3,000 bytes, which its manifest lists with `size`. */
export async function withListedSize(text, size) {
  const { link } = await createSecret(
    { text, files: [{ name: "a", content: noise(3000) }] },
    { baseUrl: stack.primary },
  );
  const { id, linkKey } = await parseLink(link);
  const master = await deriveMaster(linkKey);
  const content = await openEnvelope(master, id, (await secretRow(id)).envelope);
  const { envelope } = await sealContent(
    id,
    master,
    { ...content, files: [{ name: "a", size }] },
    false,
  );
  await sql("UPDATE secrets SET envelope = $2 WHERE id = $1", [
    id,
    Buffer.from(envelope, "base64url"),
  ]);
  return { id, linkKey, link };
}
