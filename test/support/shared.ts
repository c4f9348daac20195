// The real exports are other people's work. They are read in place, from a folder beside the project, and the tests
// that need them are skipped where it is absent.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const sharedPath = (path) => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

export const hasCorpus = existsSync(sharedPath("corpus"));

/** The bytes of a file such as `ez-vcard/gmail-list.vcf`. */
export const readCorpus = (name) => new Uint8Array(readFileSync(sharedPath(`corpus/${name}`)));

/** The names of all .vcf files of the corpus, or none. */
export const corpusFiles = hasCorpus
  ? readdirSync(sharedPath("corpus"), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".vcf"))
      .sort()
  : [];
