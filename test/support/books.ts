// Invented address books, each in one program's spelling.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parse } from "../../src/index.js";
import { corpusFiles, hasCorpus, sharedPath } from "./shared.js";

export const bookPath = (name) => fileURLToPath(new URL(`../acceptance/books/${name}.vcf`, import.meta.url));

export const cardsAt = (path) => parse(readFileSync(path)).cards;

/** For `describe.each`. */
export const samples = [
  {
    title: "the invented books",
    isPresent: true,
    paths: ["android", "google", "iphone", "modern", "samsung"].map(bookPath),
  },
  { title: "the corpus", isPresent: hasCorpus, paths: corpusFiles.map((name) => sharedPath(`corpus/${name}`)) },
];
