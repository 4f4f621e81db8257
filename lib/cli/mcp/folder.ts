import { lstat, realpath } from "node:fs/promises";
import path from "node:path";
import { usageError } from "../failure";

/** The one folder that the MCP server may read and write. Symbolic links do not lead out of it. */
export class Folder {
  private constructor(readonly root: string) {}

  static async at(folder: string): Promise<Folder> {
    return new Folder(await realpath(folder));
  }

  async existing(name: string): Promise<string> {
    return this.#inside(await realpath(this.#inside(path.resolve(this.root, name))));
  }

  /** A path that is not taken, whose nearest existing folder is inside. */
  async unused(name: string): Promise<string> {
    const file = this.#inside(path.resolve(this.root, name));
    const exists = (candidate: string): Promise<boolean> =>
      lstat(candidate).then(
        () => true,
        () => false,
      );
    if (await exists(file))
      throw usageError(`${name} exists already, and is never overwritten. No view was used.`);
    let parent = path.dirname(file);
    while (!(await exists(parent))) parent = path.dirname(parent);
    await this.existing(parent);
    return file;
  }

  #inside(file: string): string {
    if (path.relative(this.root, file).split(path.sep)[0] !== "..") return file;
    throw usageError(`That path is outside ${this.root}, the only folder that may be used.`);
  }
}
