import { open, type FileHandle } from "node:fs/promises";
import { printable } from "../../diagnostics/index.js";
import { cannot, complain, Failure } from "../exit.js";
import { chunksOf } from "./chunks.js";
import { tell } from "./output.js";
import type { OwnOutput } from "./own-output.js";
import { filesAt, STANDARD_STREAM, systemPath } from "./paths.js";
import { clearProgress, startProgress } from "./progress.js";
import { Spool } from "./spool.js";

/** What a frame needs of an input. */
export interface Quotable {
  name: string;
  again(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

export interface InputOptions {
  /** Whether frames will quote the input, so that a pipe has to be kept. */
  isQuoted: boolean;
  output: OwnOutput;
}

/** A file, a pipe or standard input. It is read once as a stream, and perhaps again for the lines that frames show. */
export class Input implements Quotable {
  /** The name in messages. */
  readonly name: string;
  /** Whether it starts with a byte order mark. Known once the first chunk has been read. */
  hasByteOrderMark = false;
  readonly #spool: Spool | undefined;

  private constructor(
    readonly path: string,
    private readonly handle: FileHandle | undefined,
    /** Only a regular file has one. */
    private readonly size: number | undefined,
    { isQuoted }: InputOptions,
  ) {
    this.name = handle ? path : "<stdin>";
    this.#spool = isQuoted && size === undefined ? new Spool() : undefined;
  }

  static async open(path: string, options: InputOptions): Promise<Input> {
    if (path === STANDARD_STREAM) return new Input(path, undefined, undefined, options);
    try {
      const handle = await open(systemPath(path));
      const stats = await handle.stat();
      return new Input(path, handle, stats.isFile() ? stats.size : undefined, options);
    } catch (error) {
      throw cannot("read", path, error);
    }
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    const source: AsyncIterable<Uint8Array> = this.handle
      ? chunksOf(this.handle, this.size !== undefined)
      : process.stdin;
    const showProgress = startProgress(this.name, this.size);
    let done = 0;
    try {
      for await (const chunk of source) {
        if (done === 0) this.hasByteOrderMark = chunk[0] === 0xef ? chunk[1] === 0xbb : (chunk[0] ?? 0) >= 0xfe;
        await this.#spool?.keep(chunk);
        showProgress((done += chunk.length));
        yield chunk;
      }
    } catch (error) {
      throw cannot("read", this.name, error);
    } finally {
      clearProgress();
    }
  }

  async *again(): AsyncGenerator<Uint8Array> {
    if (this.#spool) yield* this.#spool.chunks();
    else if (this.handle && this.size !== undefined) yield* chunksOf(this.handle, true);
  }

  async close(): Promise<void> {
    await this.#spool?.close();
    await this.handle?.close();
  }
}

/** Does the work on each file of the paths. One that fails is reported, and does not hide the others. */
export async function forEachInput(
  paths: string[],
  options: InputOptions,
  work: (input: Input) => Promise<void>,
): Promise<Failure[]> {
  const failures: Failure[] = [];
  const { output } = options;
  const isOwnOutput = async (found: string) => {
    if (!output.isAt(found)) return false;
    await tell(`${printable(found)} is the output, and is not read as part of its folder.\n`);
    return true;
  };
  for await (const file of filesAt(paths, isOwnOutput)) {
    let input: Input | undefined;
    try {
      if (file instanceof Failure) throw file;
      if (output.isRedirected && output.isAt(file)) throw new Failure(`cannot read ${file}: it is the output too`);
      input = await Input.open(file, options);
      await work(input);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      complain(error);
      failures.push(error);
    } finally {
      await input?.close();
    }
  }
  return failures;
}
