// Fetches the texts of the RFCs that the tests read.

import { existsSync } from "node:fs";
import { mkdir, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { specifications } from "../src/spec/catalogue.js";
import { readDocument } from "../src/spec/document/read-document.js";

/** Not transcribed, but spec-diff is tested on them. */
const SAMPLES = ["RFC 2822", "RFC 5322", "RFC 6351"];
const TIMEOUT_MS = 60_000;

export const wantedRfcs = [...new Set([...specifications.map(({ name }) => name), ...SAMPLES])]
  .filter((name) => name.startsWith("RFC "))
  .sort();

/** Downloads what the folder lacks, one text at a time. Returns whether it now has them all. */
export async function downloadSpecs(site: string, folder: string, say: (line: string) => void): Promise<boolean> {
  await mkdir(folder, { recursive: true });
  let hasAll = true;
  for (const name of wantedRfcs) {
    const file = `${name.replace("RFC ", "rfc")}.txt`;
    const [url, path] = [`${site.replace(/\/$/, "")}/${file}`, join(folder, file)];
    if (existsSync(path)) continue;
    try {
      // A text that was cut short must not pass for one that is there.
      await writeFile(`${path}.part`, await download(name, url));
      await rename(`${path}.part`, path);
      say(`${name}: downloaded`);
    } catch (error) {
      hasAll = false;
      say(`${name}: cannot get ${url}: ${reasonOf(error)}`);
    }
  }
  return hasAll;
}

async function download(name: string, url: string): Promise<Uint8Array> {
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (readDocument(bytes).header.name !== name) throw new Error(`the answer is not the text of ${name}`);
  return bytes;
}

/** `fetch` says only that it failed, and gives the reason as the cause. */
function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return (error.cause === undefined ? "" : reasonOf(error.cause)) || error.message;
}
