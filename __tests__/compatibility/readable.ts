// What a user gets out of a secret or a vault, in a form that JSON can keep.
import { openSecret } from "@/lib/client";
import { readAll } from "@/lib/client/files/source";
import { formatLinks, formatReceiptLink } from "@/lib/crypto/link";
import { sha256 } from "../support/files";

export const describeFile = ({ name, type }, bytes) => ({ name, type, sha256: sha256(bytes) });

export async function readSecret(link, options) {
  const opened = await openSecret(link, options);
  const files = [];
  for (const file of opened.files) files.push(describeFile(file, await readAll(file.stream())));
  return { ...opened, files };
}

export const describeEntry = (baseUrl, entry) => ({
  subject: entry.subject,
  link: formatLinks(baseUrl, entry).full,
  receiptLink: formatReceiptLink(baseUrl, entry),
});
