// How a command ends: its exit status, and the one sentence that says what stopped it.

import { getSystemErrorMap } from "node:util";
import { printable } from "../diagnostics/index.js";
import { clearProgress } from "./io/progress.js";
import { standardError } from "./io/terminal.js";

export const Exit = { fine: 0, faulty: 1, unusable: 2 } as const;
type Status = (typeof Exit)[keyof typeof Exit];

/** Something that the user can put right, said in their terms. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status: Status = Exit.unusable,
  ) {
    super(message);
  }
}

/** Raises the exit status. A run ends with the highest that was set. */
export function exitWith(status: Status): void {
  process.exitCode = Math.max(Number(process.exitCode ?? Exit.fine), status);
}

export function complain({ message, status }: Failure): void {
  clearProgress();
  standardError().write(`pegcard: ${printable(message)}\n`);
  exitWith(status);
}

export function cannot(action: "read" | "write", path: string, error: unknown): Failure {
  return error instanceof Failure ? error : new Failure(`cannot ${action} ${path}: ${reasonOf(error)}`);
}

/** Such as "no such file or directory", without the name of the system call. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno = 0 }: NodeJS.ErrnoException = error;
  return getSystemErrorMap().get(errno)?.[1] ?? error.message;
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof Error && "code" in error && error.code === code;
}

export function isClosedPipe(error: unknown): boolean {
  return hasCode(error, "EPIPE") || hasCode(error, "ECONNRESET");
}
