// Node takes longer to find and link a hundred small modules than to check a card, so the command
// is bundled, with a chunk for each command's work. The library is published as tsc emits it.

import { chmodSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** Gives the path of the executable. */
export async function bundleCli(folder: string): Promise<string> {
  await build({
    entryPoints: [fileURLToPath(new URL("../src/cli/pegcard.ts", import.meta.url))],
    outdir: folder,
    bundle: true,
    splitting: true,
    packages: "external",
    format: "esm",
    platform: "node",
    target: "node20.19",
    // Node has them. Unless told so, esbuild turns each such literal into a call that builds the pattern every time.
    supported: { "regexp-unicode-property-escapes": true },
    minify: true,
    logLevel: "warning",
  });
  const executable = join(folder, "pegcard.js");
  chmodSync(executable, 0o755);
  return executable;
}
