import { open, rm, stat } from "node:fs/promises";
import { sep } from "node:path";
import { cannot, hasCode } from "../exit.js";
import { fileKeyOf, fileStemOf } from "./file-name.js";
import { identityOf, OlderFiles } from "./older-files.js";
import { systemPath } from "./paths.js";

/**
 * A folder that gets a file for each card. No file in it is replaced: a name that is taken gets a number. A card that
 * is there already, as after an earlier run, is not written again.
 */
export class SplitFolder {
  written = 0;
  alreadyThere = 0;
  /** The cards whose names were taken by files of an earlier run, or of somebody else. */
  displaced = 0;
  #older: OlderFiles | undefined;
  readonly #claimed = new Set<string>();
  /** For each stem, the last number that was tried. */
  readonly #numbers = new Map<string, number>();
  readonly #identities = new Set<string>();

  constructor(
    readonly path: string,
    private readonly extension: string,
  ) {}

  async write(name: string, text: string): Promise<void> {
    try {
      const older = (this.#older ??= await OlderFiles.in(this.path, this.extension));
      const data = Buffer.from(text);
      const same = await older.takeCopyOf(data);
      if (same !== undefined) {
        this.#identities.add(same);
        this.alreadyThere++;
        return;
      }
      const stem = fileStemOf(name);
      if (older.hasName(`${stem}.${this.extension}`)) this.displaced++;
      for (;;) {
        const file = this.#claimName(stem);
        if (!older.hasName(file) && (await this.#create(file, data))) return;
      }
    } catch (error) {
      throw cannot("write", this.path, error);
    }
  }

  /** Whether a path is one of this run's files, which must not be read as an input. */
  async has(path: string): Promise<boolean> {
    const stats = await stat(systemPath(path), { bigint: true }).catch(() => undefined);
    return stats !== undefined && this.#identities.has(identityOf(stats));
  }

  #claimName(stem: string): string {
    const key = fileKeyOf(stem);
    for (let number = (this.#numbers.get(key) ?? 0) + 1; ; number++) {
      const name = `${stem}${number > 1 ? ` ${number}` : ""}.${this.extension}`;
      if (this.#claimed.has(fileKeyOf(name))) continue;
      this.#claimed.add(fileKeyOf(name));
      this.#numbers.set(key, number);
      return name;
    }
  }

  /** False if another program has taken the name meanwhile. */
  async #create(name: string, data: Buffer): Promise<boolean> {
    const path = systemPath(this.path + sep + name);
    const handle = await open(path, "wx").catch((error: unknown) => {
      if (!hasCode(error, "EEXIST")) throw error;
    });
    if (!handle) return false;
    try {
      await handle.writeFile(data);
      this.#identities.add(identityOf(await handle.stat({ bigint: true })));
    } catch (error) {
      await rm(path, { force: true });
      throw error;
    } finally {
      await handle.close();
    }
    this.written++;
    return true;
  }
}
