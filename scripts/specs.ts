// `npm run specs -- [--from URL] [--to FOLDER]`: puts the RFCs where the tests look for them.

import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { downloadSpecs, wantedRfcs } from "./download-specs.js";

const { from, to } = new Command("npm run specs --")
  .description("download the RFCs that the tests read")
  .option("--from <url>", "where rfc6350.txt and the others are", "https://www.rfc-editor.org/rfc/")
  .option("--to <folder>", "where to put them", fileURLToPath(new URL("../specs", import.meta.url)))
  .parse()
  .opts<{ from: string; to: string }>();

if (await downloadSpecs(from, to, console.error)) {
  console.log(`All ${wantedRfcs.length} RFCs are in ${to}`);
} else {
  console.error("Some RFCs are missing. Run this again to get only those.");
  process.exitCode = 1;
}
