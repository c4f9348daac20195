// Turns the paths of a command line into the files that they stand for.

import { readdir, stat } from "node:fs/promises";
import { sep } from "node:path";
import { decodeKeepingStrays, encodeWithStrays } from "../../source/index.js";
import { cannot, Failure } from "../exit.js";

export const STANDARD_STREAM = "-";

/** On a disk of another kind, macOS keeps the attributes of a.vcf in ._a.vcf. */
const VCARD_FILE = /^(?!\._).*\.(?:vcf|vcard)$/is;

/** The files in order. A folder that cannot be listed is a failure in its place, so that the rest is still done. */
export async function* filesAt(
  paths: string[],
  isLeftOut: (found: string) => Promise<boolean>,
): AsyncGenerator<string | Failure> {
  for (const path of paths) {
    const stats = path === STANDARD_STREAM ? undefined : await statsOf(path);
    if (!stats?.isDirectory()) {
      yield path;
      continue;
    }
    let isEmpty = true;
    for await (const found of walk(path, new Set())) {
      if (typeof found === "string" && (await isLeftOut(found))) continue;
      isEmpty = false;
      yield found;
    }
    if (isEmpty) yield new Failure(`there is no .vcf or .vcard file in ${path}`);
  }
}

/** A path as bytes for the system. A name need not be UTF-8, so its other bytes are held as lone surrogates. */
export function systemPath(path: string): Buffer {
  return Buffer.from(encodeWithStrays(path));
}

async function* walk(folder: string, visited: Set<string>): AsyncGenerator<string | Failure> {
  let names: string[];
  try {
    const { dev, ino } = await stat(systemPath(folder), { bigint: true });
    const identity = [dev, ino].join();
    if (visited.has(identity)) return;
    visited.add(identity);
    names = (await readdir(systemPath(folder), "buffer")).map(decodeKeepingStrays);
  } catch (error) {
    yield cannot("read", folder, error);
    return;
  }
  for (const name of names.sort()) {
    const path = folder.endsWith(sep) ? folder + name : folder + sep + name;
    const stats = await statsOf(path);
    if (stats?.isDirectory()) yield* walk(path, visited);
    else if (VCARD_FILE.test(name) && (stats?.isFile() ?? true)) yield path;
  }
}

/** Undefined if `stat` fails. Opening the path will report why. */
function statsOf(path: string) {
  return stat(systemPath(path)).catch(() => undefined);
}
