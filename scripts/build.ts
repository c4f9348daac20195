// Builds dist/ afresh, so that no file of an earlier build is published: the command, then the library.
// In a clone, npm runs this before each `npx pegcard`, so it does nothing while dist/ is current.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const SOURCES = [
  "src",
  "generated",
  "scripts",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "tsconfig.build.json",
];
const STAMP = "dist/.sources";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const fingerprint = fingerprintOf(SOURCES.filter(existsSync).flatMap(filesAt));
if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== fingerprint) await build();

async function build(): Promise<void> {
  rmSync("dist", { recursive: true, force: true });
  const { bundleCli } = await import("./bundle-cli.js");
  await bundleCli("dist/cli");
  const tsc = fileURLToPath(import.meta.resolve("typescript/bin/tsc"));
  const { status } = spawnSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], { stdio: "inherit" });
  if (status === 0) writeFileSync(STAMP, fingerprint);
  else process.exitCode = 1;
}

function filesAt(path: string): string[] {
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesAt(join(path, name))) : [path];
}

function fingerprintOf(files: string[]): string {
  const hash = createHash("sha256");
  for (const file of files.toSorted()) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}
