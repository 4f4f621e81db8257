import { PageError } from "@/components/shared/errors";
import { MAX_FILES } from "@/lib/protocol/limits";

export interface Attachment {
  /** With its folders, if a folder was chosen. */
  name: string;
  type: string;
  content: Blob;
}

export function tooManyFiles(): PageError {
  return new PageError("tooManyFiles", { limit: MAX_FILES });
}

export function fromFiles(files: Iterable<File>): Attachment[] {
  return Array.from(files, (file) => attachment(file.webkitRelativePath || file.name, file));
}

/** Must be called during the event: a browser empties the transfer afterwards. */
export async function fromTransfer(transfer: DataTransfer): Promise<Attachment[]> {
  const items = [...transfer.items].filter(({ kind }) => kind === "file");
  const picked = items.map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const found: Attachment[] = [];
  for (const { entry, file } of picked) {
    if (entry?.isDirectory) await walk(entry, found);
    else if (file) found.push(attachment(file.name, file));
  }
  return found;
}

/** Stops at the limit, so that dropping a huge folder is refused at once. */
async function walk(entry: FileSystemEntry, found: Attachment[]): Promise<void> {
  if (entry.isFile) {
    const file = await new Promise<File>((...settle) =>
      (entry as FileSystemFileEntry).file(...settle),
    );
    if (found.push(attachment(entry.fullPath.slice(1), file)) > MAX_FILES) throw tooManyFiles();
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // Each read gives only some of the entries.
  for (;;) {
    const children = await new Promise<FileSystemEntry[]>((...settle) =>
      reader.readEntries(...settle),
    );
    if (children.length === 0) return;
    for (const child of children) await walk(child, found);
  }
}

function attachment(name: string, content: File): Attachment {
  return { name, type: content.type, content };
}
