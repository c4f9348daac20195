// A file is written beside its place and then renamed, so that it is always whole: the old one or the new.

import { randomUUID } from "node:crypto";
import { constants, rmSync, type Stats } from "node:fs";
import { access, open, readlink, rename, stat, type FileHandle } from "node:fs/promises";
import { dirname, isAbsolute, sep } from "node:path";
import { decodeKeepingStrays } from "../../source/index.js";
import { hasCode } from "../exit.js";
import { systemPath } from "./paths.js";

const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Has `fill` write the file's next content, and puts that in place if it resolves to true. */
export async function replaceFile(
  path: string,
  old: Stats | undefined,
  fill: (handle: FileHandle) => Promise<boolean>,
): Promise<void> {
  const target = await followLinks(path);
  // Check that the file is writable, since a rename needs permission only on the folder.
  if (old) await access(systemPath(target), constants.W_OK);
  const temporary = systemPath(beside(target, `.pegcard-${randomUUID()}.tmp`));
  const remove = removeOnInterrupt(temporary);
  try {
    const handle = await open(temporary, "wx", old ? 0o600 : 0o666);
    try {
      if (!(await fill(handle))) return;
      if (old) await copyAccess(old, handle);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(temporary, systemPath(target));
  } finally {
    remove();
  }
}

/** Nothing if there is no such file yet. */
export function statsIfAny(path: string): Promise<Stats | undefined> {
  return stat(systemPath(path)).catch((error: unknown) => {
    if (hasCode(error, "ENOENT")) return undefined;
    throw error;
  });
}

/** Unlike `realpath`, this also follows a link to a file that is yet to be made. */
async function followLinks(path: string): Promise<string> {
  const link = await readlink(systemPath(path), "buffer").then(decodeKeepingStrays, () => undefined);
  if (link === undefined) return path;
  return followLinks(isAbsolute(link) ? link : beside(path, link));
}

/** The path of a name in the same folder. `join` would cancel ".." against a folder that may be a link. */
function beside(path: string, name: string): string {
  return dirname(path) + sep + name;
}

async function copyAccess({ uid, gid, mode }: Stats, handle: FileHandle): Promise<void> {
  // Only root may give a file away, but anyone may keep a group that they are in.
  await handle
    .chown(uid, gid)
    .catch(() => handle.chown(-1, gid))
    .catch(() => undefined);
  await handle.chmod(mode & 0o7777);
}

/** Gives the function that removes the file now, and ends the watch. */
function removeOnInterrupt(path: Buffer): () => void {
  const remove = () => {
    for (const signal of INTERRUPTS) process.off(signal, stop);
    rmSync(path, { force: true });
  };
  const stop = (signal: NodeJS.Signals) => {
    remove();
    process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPTS) process.on(signal, stop);
  return remove;
}
