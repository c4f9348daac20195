import { clearProgress } from "./progress.js";
import { print } from "./standard-output.js";
import { standardError } from "./terminal.js";

const BATCH_LENGTH = 2 ** 16;

/** Takes data, and resolves to whether more is wanted. */
type Sink = (data: string | Uint8Array) => Promise<boolean>;

/** Batches small writes, and waits for a slow reader so that output never piles up in memory. */
export class Output {
  /** Whether the reader has gone. What is written after that is dropped. */
  isClosed = false;
  #batch = "";

  constructor(private readonly sink: Sink) {}

  async write(data: string | Uint8Array): Promise<void> {
    if (typeof data === "string") this.#batch += data;
    if (typeof data !== "string" || this.#batch.length >= BATCH_LENGTH) await this.flush();
    if (typeof data !== "string") await this.#send(data);
  }

  async flush(): Promise<void> {
    const batch = this.#batch;
    this.#batch = "";
    await this.#send(batch);
  }

  async #send(data: string | Uint8Array): Promise<void> {
    if (data.length > 0 && !this.isClosed) this.isClosed = !(await this.sink(data));
  }
}

export function toStandardOutput(): Output {
  return new Output((data) => {
    if (process.stdout.isTTY) clearProgress();
    return print(data);
  });
}

/** Says something about the data, on standard error. */
export async function tell(text: string): Promise<void> {
  clearProgress();
  if (text !== "") await new Promise((resolve) => standardError().write(text, resolve));
}
