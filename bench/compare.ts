// `npm run bench:compare`: how many real exports each library reads, and how many faulty cards it notices.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import ICAL from "ical.js";
import { check } from "pegcard";
import { parse as parseVcard4 } from "vcard4";
import vcf from "vcf";
import { reading } from "./contestants.js";

interface Verdict {
  verdict: string;
  bytes: Uint8Array;
}

/** The others have no verdict but an exception. */
const accepts: Record<string, (text: string) => unknown> = {
  "pegcard parse": (text) => check(text).valid,
  "ical.js": (text): unknown => ICAL.parse(text),
  vcf: (text) => vcf.parse(text),
  vcard4: (text) => parseVcard4(text),
};

function succeeds(attempt: () => unknown): boolean {
  try {
    return Boolean(attempt());
  } catch {
    return false;
  }
}

const corpus = new URL("../../shared/corpus/ez-vcard/", import.meta.url);
const names = existsSync(corpus) ? readdirSync(corpus).filter((name) => name.endsWith(".vcf")) : [];
const exports = names.map((name) => readFileSync(new URL(name, corpus), "utf8"));
if (exports.length === 0) console.log("The real exports were skipped: ../shared/corpus is absent.");

const casesPath = new URL("../test/acceptance/verdicts.mjs", import.meta.url).href;
const { default: cases } = (await import(casesPath)) as { default: Verdict[] };
const textsOf = (list: Verdict[]) =>
  list
    .map(({ bytes }) => Buffer.from(bytes))
    .filter((bytes) => !bytes.toString().includes("\uFFFD"))
    .map(String);
const faulty = textsOf(cases.filter(({ verdict }) => verdict === "error"));
const valid = textsOf(cases.filter(({ verdict }) => verdict !== "error"));

console.log(
  `| | Exports read, of ${exports.length} | Valid inputs taken, of ${valid.length} | Faulty inputs refused, of ${faulty.length} |\n| --- | --: | --: | --: |`,
);
for (const [name, accept] of Object.entries(accepts)) {
  const readsAll = (text: string) => reading.contestants[name]?.(text)() === text.match(/^BEGIN:VCARD/gim)?.length;
  const read = exports.filter((text) => succeeds(() => readsAll(text)));
  const isTaken = (text: string) => succeeds(() => accept(text));
  console.log(
    `| ${name.replace(" parse", "")} | ${read.length} | ${valid.filter(isTaken).length} | ${faulty.filter((text) => !isTaken(text)).length} |`,
  );
}
