// All that goes to standard output goes through here, so that output which is cut short ends with status 2.

import { fstatSync, writeSync, type BigIntStats } from "node:fs";
import { complain, Failure, isClosedPipe, reasonOf } from "../exit.js";

const DESCRIPTOR = 1;

let hasFailed = false;

/** Nothing unless the shell has sent standard output to a regular file. */
export function redirectedOutput(): BigIntStats | undefined {
  const stats = fstatSync(DESCRIPTOR, { bigint: true });
  return stats.isFile() ? stats : undefined;
}

/** Resolves to whether it was written. */
export function print(data: string | Uint8Array): Promise<boolean> {
  if (hasFailed) return Promise.resolve(false);
  if (redirectedOutput()) return Promise.resolve(writeAll(typeof data === "string" ? Buffer.from(data) : data));
  if (process.stdout.listenerCount("error") === 0) process.stdout.on("error", fail);
  return new Promise((resolve) => {
    process.stdout.write(data, (error) => {
      resolve(!error);
    });
  });
}

/** A file that fills up takes part of a write without an error, and Node's stream does not write the rest. */
function writeAll(bytes: Uint8Array): boolean {
  try {
    for (let done = 0; done < bytes.length;) done += writeSync(DESCRIPTOR, bytes, done);
    return true;
  } catch (error) {
    fail(error);
    return false;
  }
}

/** Reports a failed write, such as to a full disk. A pipe closed by a reader such as `head` is no error. */
function fail(error: unknown): void {
  if (!hasFailed && !isClosedPipe(error)) complain(new Failure(`cannot write to standard output: ${reasonOf(error)}`));
  hasFailed = true;
}
