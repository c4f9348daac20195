// Calls the command in this process, in the test's folder. Await each call before the next, since it borrows the
// standard streams, the working directory and the exit code. processes.ts starts real processes.

import { Readable, Writable } from "node:stream";
import { vi } from "vitest";
import { main } from "../../src/cli/main.js";
import { folder } from "./folder.js";

/** The arguments may be one string, split at spaces. */
export const argumentsOf = (args) => (typeof args === "string" ? args.split(" ") : args);

export async function pegcard(args, { input = "" as string | Uint8Array } = {}) {
  const [stdout, stderr] = [recorder(), recorder()];
  const streams = { stdin: Readable.from(chunksOf(Buffer.from(input))), stdout: stdout.stream, stderr: stderr.stream };
  const before = process.cwd();
  process.chdir(folder());
  const spies = Object.entries(streams).map(([name, stream]) =>
    vi.spyOn(process, name as "stdout", "get").mockReturnValue(stream as never),
  );
  try {
    await main(argumentsOf(args));
    return { status: process.exitCode ?? 0, stdout: stdout.text(), stderr: stderr.text() };
  } finally {
    for (const spy of spies) spy.mockRestore();
    process.exitCode = undefined;
    process.chdir(before);
  }
}

/** As a pipe gives them. */
function* chunksOf(bytes) {
  for (let start = 0; start < bytes.length; start += 2 ** 16) yield bytes.subarray(start, start + 2 ** 16);
}

function recorder() {
  const chunks: Buffer[] = [];
  const stream = new Writable({
    write(chunk, _encoding, done) {
      chunks.push(Buffer.from(chunk));
      done();
    },
  });
  return { stream, text: () => String(Buffer.concat(chunks)) };
}
