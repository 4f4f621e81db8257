import type { Attachment } from "@/components/files/pick";
import { MEMORY_LIMIT_BYTES, toBlob } from "@/components/files/save";
import type { ReceivedFile } from "@/lib/client/files/download";
import type { OpenedSecret } from "@/lib/client/open";
import { offerDraft } from "./draft";

/** Only the content goes: no id, key, claim or rule of the first secret. */
export function offerSecret(
  token: string,
  { text, subject, format, language, files, filesError }: OpenedSecret,
): Promise<void> {
  const content = { text, subject, format, language };
  const preparing = fetchAll(files).then(
    (fetched) => ({ ...content, files: fetched, lacksFiles: Boolean(filesError) }),
    () => ({ ...content, lacksFiles: true }),
  );
  return offerDraft(token, preparing);
}

async function fetchAll(files: ReceivedFile[]): Promise<Attachment[]> {
  if (files.reduce((sum, { size }) => sum + size, 0) > MEMORY_LIMIT_BYTES)
    throw new RangeError("Too much to hold in memory.");
  const fetched: Attachment[] = [];
  for (const file of files)
    fetched.push({ name: file.name, type: file.type, content: await toBlob(file.stream()) });
  return fetched;
}
