import { createHash } from "node:crypto";
import { lstat, mkdir, readdir, readFile } from "node:fs/promises";
import { sep } from "node:path";
import { addTo } from "../../model/index.js";
import { fileKeyOf } from "./file-name.js";
import { systemPath } from "./paths.js";

export const identityOf = ({ dev, ino }: { dev: bigint; ino: bigint }) => `${dev} ${ino}`;

const hashOf = (data: Buffer) => createHash("sha256").update(data).digest("base64");

/** The files that a folder had before this run. One is read only if a card has its size. */
export class OlderFiles {
  readonly #keys = new Set<string>();
  readonly #unreadBySize = new Map<number, { path: string; identity: string }[]>();
  readonly #identitiesByHash = new Map<string, string[]>();

  /** Makes the folder if need be. */
  static async in(folder: string, extension: string): Promise<OlderFiles> {
    const files = new OlderFiles();
    await mkdir(systemPath(folder), { recursive: true });
    for (const name of await readdir(systemPath(folder))) {
      files.#keys.add(fileKeyOf(name));
      const path = folder + sep + name;
      if (!name.toLowerCase().endsWith(`.${extension}`)) continue;
      const stats = await lstat(systemPath(path), { bigint: true }).catch(() => undefined);
      if (stats?.isFile()) addTo(files.#unreadBySize, Number(stats.size), { path, identity: identityOf(stats) });
    }
    return files;
  }

  hasName(name: string): boolean {
    return this.#keys.has(fileKeyOf(name));
  }

  /** The identity of a file with these very bytes. Each file is given once, since a book may have a card twice. */
  async takeCopyOf(data: Buffer): Promise<string | undefined> {
    for (const { path, identity } of this.#unreadBySize.get(data.length) ?? []) {
      const held = await readFile(systemPath(path)).catch(() => undefined);
      if (held) addTo(this.#identitiesByHash, hashOf(held), identity);
    }
    this.#unreadBySize.delete(data.length);
    return this.#identitiesByHash.get(hashOf(data))?.pop();
  }
}
