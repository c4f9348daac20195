// Runs the real command, bundled afresh for each test file, in a folder of its own for each test.

import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, beforeEach } from "vitest";
import { bundleCli } from "../../scripts/bundle-cli.js";

const root = mkdtempSync(join(tmpdir(), "pegcard-test-"));
export let executable = "";
export let folder = "";

beforeAll(async () => {
  symlinkSync(fileURLToPath(new URL("../../node_modules", import.meta.url)), join(root, "node_modules"));
  writeFileSync(join(root, "package.json"), '{ "type": "module" }');
  executable = await bundleCli(join(root, "cli"));
});

beforeEach(() => {
  folder = mkdtempSync(join(root, "case-"));
});

afterAll(() => {
  rmSync(root, { recursive: true });
});

export const at = (name) => join(folder, name);
export const read = (name) => readFileSync(at(name), "utf8");
export const example = (name) => readFileSync(new URL(`../../examples/${name}`, import.meta.url), "utf8");

export function write(files) {
  for (const [name, content] of Object.entries<string | Uint8Array>(files)) {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), content);
  }
}

/** The arguments may be one string, split at spaces. */
const argumentsOf = (args) => [executable, ...(typeof args === "string" ? args.split(" ") : args)];

export function pegcard(args, options = {}) {
  const settings = { cwd: folder, maxBuffer: 2 ** 28, ...options };
  const { status, stdout, stderr } = spawnSync(process.execPath, argumentsOf(args), settings);
  return { status, stdout: String(stdout), stderr: String(stderr) };
}

/** Runs a shell script in which "$@" is the command. */
export function shell(script, ...args) {
  const settings = { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  return spawnSync("bash", ["-c", script, "bash", process.execPath, executable, ...args], settings);
}

/** For tests that talk to the command while it runs. */
export function start(args) {
  const child = spawn(process.execPath, argumentsOf(args), { cwd: folder });
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  const ended = new Promise((resolve) => child.on("close", (status, signal) => resolve({ status, signal, stderr })));
  return { child, ended };
}
