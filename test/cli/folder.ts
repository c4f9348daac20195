// A temporary folder for each test that asks for one.

import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

let current;

export function folder() {
  if (current) return current;
  current = mkdtempSync(join(tmpdir(), "pegcard-test-"));
  onTestFinished(() => {
    rmSync(current, { recursive: true });
    current = undefined;
  });
  return current;
}

export const at = (name) => join(folder(), name);
export const read = (name) => readFileSync(at(name), "utf8");
export const example = (name) => readFileSync(new URL(`../../examples/${name}`, import.meta.url), "utf8");

export function write(files) {
  for (const [name, content] of Object.entries<string | Uint8Array>(files)) {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), content);
  }
}
