// Starts the bundled command in the test's folder, for tests of pipes, redirection, signals and heap limits.

import { spawn, spawnSync } from "node:child_process";
import { inject } from "vitest";
import { folder } from "./folder.js";
import { argumentsOf } from "./pegcard.js";

const executable = inject("executable");

export const heapOf = (megabytes) => ({ env: { ...process.env, NODE_OPTIONS: `--max-old-space-size=${megabytes}` } });

export function spawnPegcard(args, options = {}) {
  const settings = { cwd: folder(), maxBuffer: 2 ** 28, ...options };
  const { status, stdout, stderr } = spawnSync(process.execPath, [executable, ...argumentsOf(args)], settings);
  return { status, stdout: String(stdout), stderr: String(stderr) };
}

/** Runs a shell script in which "$@" is the command. */
export function shell(script, ...args) {
  const settings = { cwd: folder(), encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  return spawnSync("bash", ["-c", script, "bash", process.execPath, executable, ...args], settings);
}

/** For tests that talk to the command while it runs. */
export function start(args) {
  const child = spawn(process.execPath, [executable, ...argumentsOf(args)], { cwd: folder() });
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  const ended = new Promise((resolve) => child.on("close", (status, signal) => resolve({ status, signal, stderr })));
  return { child, ended };
}
