import type { Calls, Progress, Reply } from "../protocol.js";

/** The worker's script, which the build puts here. */
declare const WORKER_SOURCE: string;

type Result<Name extends keyof Calls> = ReturnType<Calls[Name]>;

/** Shows that work is going on, or with nothing, that it has ended. */
type ShowProgress = (progress: Progress | undefined) => void;

export class WorkerClient {
  readonly #worker = new Worker(URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" })));
  readonly #waiting = new Map<number, { resolve: (result: unknown) => void; reject: (error: Error) => void }>();
  #lastId = 0;

  constructor(private readonly showProgress: ShowProgress) {
    this.#worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      this.#take(data);
    };
    this.#worker.onerror = () => {
      for (const id of this.#waiting.keys())
        this.#take({ id, failure: "the work stopped, perhaps for want of memory" });
    };
  }

  call<Name extends keyof Calls>(name: Name, ...[argument]: Parameters<Calls[Name]>): Promise<Result<Name>> {
    const id = ++this.#lastId;
    this.#worker.postMessage({ id, name, argument });
    return new Promise<unknown>((resolve, reject) => this.#waiting.set(id, { resolve, reject })) as Promise<
      Result<Name>
    >;
  }

  #take(reply: Reply): void {
    if ("progress" in reply) {
      this.showProgress(reply.progress);
      return;
    }
    const waiting = this.#waiting.get(reply.id);
    this.#waiting.delete(reply.id);
    if (this.#waiting.size === 0) this.showProgress(undefined);
    if ("failure" in reply) waiting?.reject(new Error(reply.failure));
    else waiting?.resolve(reply.result);
  }
}
