import { mkdtemp, open, rm, type FileHandle } from "node:fs/promises";
import { join } from "node:path";
import { chunksOf } from "./chunks.js";

const KEPT_IN_MEMORY = 8 * 2 ** 20;

/** Keeps what came through a pipe, so that frames can quote it: the start in memory, the rest in a nameless file. */
export class Spool {
  readonly #head: Uint8Array[] = [];
  #size = 0;
  #tail: FileHandle | undefined;
  #hasGivenUp = false;

  async keep(chunk: Uint8Array): Promise<void> {
    this.#size += chunk.length;
    if (this.#size <= KEPT_IN_MEMORY) this.#head.push(chunk);
    else if (!this.#hasGivenUp) await this.#spill(chunk);
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    yield* this.#head;
    if (this.#tail) yield* chunksOf(this.#tail, true);
  }

  async close(): Promise<void> {
    await this.#tail?.close();
  }

  async #spill(chunk: Uint8Array): Promise<void> {
    try {
      this.#tail ??= await openNameless();
      await this.#tail.appendFile(chunk);
    } catch {
      // Without room on the disk, later frames only lack their source line.
      this.#hasGivenUp = true;
    }
  }
}

async function openNameless(): Promise<FileHandle> {
  const { tmpdir } = await import("node:os");
  const folder = await mkdtemp(join(tmpdir(), "pegcard-"));
  try {
    return await open(join(folder, "input"), "wx+", 0o600);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
