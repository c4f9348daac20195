// A global setup, which bundles the command once for each run.

import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bundleCli } from "../../scripts/bundle-cli.js";

declare module "vitest" {
  interface ProvidedContext {
    executable: string;
  }
}

export default async function setup(project) {
  const root = mkdtempSync(join(tmpdir(), "pegcard-bundle-"));
  symlinkSync(fileURLToPath(new URL("../../node_modules", import.meta.url)), join(root, "node_modules"));
  writeFileSync(join(root, "package.json"), '{ "type": "module" }');
  const bundle = () => bundleCli(join(root, "cli"));
  project.provide("executable", await bundle());
  project.onTestsRerun(bundle);
  return () => rmSync(root, { recursive: true });
}
