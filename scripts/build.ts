// Builds dist/ afresh, so that no file of an earlier build is published: the command, then the library.

import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bundleCli } from "./bundle-cli.js";

const pathOf = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

rmSync(pathOf("dist"), { recursive: true, force: true });
await bundleCli(pathOf("dist/cli"));

const tsc = fileURLToPath(import.meta.resolve("typescript/bin/tsc"));
const { status } = spawnSync(process.execPath, [tsc, "-p", pathOf("tsconfig.build.json")], { stdio: "inherit" });
process.exitCode = status ?? 1;
