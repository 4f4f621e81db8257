// A sender chooses file names. These are safe to write on Windows, macOS and Linux, and to show.
import { utf8 } from "@/lib/crypto/bytes";

/** Leaves room under the usual 255 for a number, or for a browser's own suffix. */
const MAX_NAME_BYTES = 200;
const MAX_PATH_BYTES = 700;
const MAX_DEPTH = 64;

/** Controls, direction marks and other invisibles. Joiners stay: Persian and emoji need them. */
const INVISIBLE = /(?![\u200c\u200d\u{e0020}-\u{e007f}])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
/** Normalizing sorts a run of marks in quadratic time. No language needs over 30 (UAX #15). */
const PILED_MARKS = /(\p{M}{30})\p{M}+/gu;
const RESERVED = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;

/** Relative paths with "/" between folders. No two are the same, even where case is ignored. */
export function safeNames(names: string[]): string[] {
  const kinds = new Map<string, "file" | "folder">();
  return names.map((name) => {
    const parts = splitPath(name);
    let path = "";
    for (const [depth, part] of parts.entries()) {
      const kind = depth === parts.length - 1 ? "file" : "folder";
      const isFree = (candidate: string): boolean => {
        const taken = kinds.get(fold(candidate));
        return !taken || (taken === "folder" && kind === "folder");
      };
      let candidate = path + part;
      for (let number = 2; !isFree(candidate); number++) candidate = path + numbered(part, number);
      kinds.set(fold(candidate), kind);
      path = kind === "folder" ? `${candidate}/` : candidate;
    }
    return path;
  });
}

function splitPath(name: string): string[] {
  const parts = name.slice(-4096).split(/[/\\]/).slice(-MAX_DEPTH).map(safePart).filter(Boolean);
  const file = parts.pop() ?? "file";
  // Hidden folders such as .git and .ssh hold files that programs act on.
  const folders = parts.map((folder) => folder.replace(/^[\u200c\u200d]*\./, "_"));
  let bytes = utf8(folders.join("/") + file).length;
  while (bytes > MAX_PATH_BYTES) bytes -= utf8(`${folders.shift()}/`).length;
  return [...folders, file];
}

function safePart(part: string): string {
  const visible = part
    .replace(INVISIBLE, "")
    .replace(PILED_MARKS, "$1")
    .normalize("NFC")
    .replace(/[<>:"|?*]/g, "_");
  const [stem, extension] = splitExtension(trim(visible));
  const room = new Uint8Array(MAX_NAME_BYTES - utf8(extension).length);
  const fitting = trim(stem.slice(0, new TextEncoder().encodeInto(stem, room).read) + extension);
  return RESERVED.test(fitting) ? `_${fitting}` : fitting;
}

/** Windows drops dots and spaces at the end, and macOS ignores joiners. So "." and ".." go too. */
function trim(part: string): string {
  return part.trimStart().replace(/(?<![.\s\u200c\u200d])[.\s\u200c\u200d]+$/, "");
}

function splitExtension(name: string): [stem: string, extension: string] {
  const extension = /(?<=.)\.[^.]{1,12}$/u.exec(name)?.[0] ?? "";
  return [name.slice(0, name.length - extension.length), extension];
}

export function numbered(name: string, number: number): string {
  const [stem, extension] = splitExtension(name);
  return `${stem} (${number})${extension}`;
}

function fold(path: string): string {
  return path.toLowerCase().toUpperCase().normalize("NFD");
}
