import { fstatSync, statSync, type BigIntStats } from "node:fs";
import { STANDARD_STREAM, systemPath } from "./paths.js";
import { redirectedOutput } from "./standard-output.js";

/** /dev/stdout may lead to a file that the shell is appending to. */
export function isStandardOutput(path: string | undefined): path is undefined | "-" | "/dev/stdout" {
  return path === undefined || path === STANDARD_STREAM || path === "/dev/stdout";
}

/** The file that a command writes to, under whatever name it turns up among the inputs. */
export class OwnOutput {
  /** Whether the data goes into the file as it is made. A file that is named is replaced at the end. */
  readonly isRedirected: boolean;
  readonly #stats: BigIntStats | undefined;

  constructor(path?: string) {
    this.isRedirected = isStandardOutput(path);
    this.#stats = isStandardOutput(path) ? redirectedOutput() : statsOf(path);
  }

  isAt(path: string): boolean {
    const own = this.#stats;
    const stats = own?.isFile() ? statsOf(path) : undefined;
    return stats !== undefined && stats.dev === own?.dev && stats.ino === own.ino;
  }
}

function statsOf(path: string): BigIntStats | undefined {
  try {
    return path === STANDARD_STREAM ? fstatSync(0, { bigint: true }) : statSync(systemPath(path), { bigint: true });
  } catch {
    return undefined;
  }
}
