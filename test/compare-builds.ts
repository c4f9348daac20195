// `npm run compare -- COMMIT [CARDS] [PATTERN]`: requires this build to give the same cards, diagnostics and written text as
// that of another commit, on the corpus, the acceptance cases and so many fuzzed cards. The pattern picks observations.

import { execSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { inspect, isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import * as odd from "./acceptance/odd-exports.mjs";
import readings from "./acceptance/readings.mjs";
import verdicts from "./acceptance/verdicts.mjs";
import { mutatedCards, shuffledCards } from "./support/mutations.js";
import { corpusFiles, readCorpus } from "./support/shared.js";

const [commit = "HEAD", count = "4000", pattern = ""] = process.argv.slice(2);

function build(name) {
  const hash = execSync(`git rev-parse ${name}`).toString().trim();
  const folder = join(tmpdir(), `pegcard-${hash}`);
  if (existsSync(join(folder, "dist/.sources"))) return folder;
  mkdirSync(folder, { recursive: true });
  execSync(`git archive ${hash} | tar -x -C "${folder}"`);
  if (!existsSync(join(folder, "node_modules"))) symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
  execSync("npm run build", { cwd: folder });
  return folder;
}

function load(folder) {
  const require = createRequire(resolve(folder, "package.json"));
  return { ...require("pegcard"), ...require("pegcard/xcard"), ...require("pegcard/jcard") };
}

/** Each gives what a user would see. `cards` are the input's, read by the same build. */
const observations = {
  parse: (product, input) => product.parse(input),
  "parse as text": (product, input) => product.parse(Buffer.from(input).toString()),
  "parse with a charset": (product, input) => product.parse(input, { charset: "shift_jis" }),
  "parse within limits": (product, input) =>
    [{ properties: 5 }, { cardSize: 300 }, { values: 8 }].map((limits) => product.parse(input, { limits })),
  check: (product, input) => product.check(input),
  fix: (product, input) => product.fix(input),
  stringify: (product, _, cards) => product.stringify(cards),
  preserve: (product, _, cards) =>
    product.stringify(cards.map((card) => new product.VCard(card.version, card.properties.slice(1))).concat(cards), {
      preserve: true,
    }),
  convert: (product, _, cards) =>
    ["2.1", "3.0", "4.0"].flatMap((version) =>
      cards.map((card) => product.convert(card, version)).map((one) => [one, product.stringify(one.card)]),
    ),
  merge: (product, _, [first, second]) => second && product.merge(first, second),
  xCard: (product, _, cards) => andBack(product.stringifyXCard(cards), product.parseXCard),
  jCard: (product, _, cards) => andBack(product.stringifyJCard(cards), product.parseJCard),
};

const andBack = (text, read) => [text, read(text, { check: true })];

/** As plain data, since each build has its own classes. */
function outcomeOf(observe, ...given) {
  try {
    return structuredClone(observe(...given));
  } catch (error) {
    return String(error);
  }
}

function firstDifference(a, b, path = "") {
  const areObjects = typeof a === "object" && a && typeof b === "object" && b;
  const key = areObjects && Object.keys({ ...a, ...b }).find((one) => !isDeepStrictEqual(a[one], b[one]));
  return key ? firstDifference(a[key], b[key], `${path}.${key}`) : `${path}\n  was ${inspect(a)}\n  is  ${inspect(b)}`;
}

const samples = [
  ...[...verdicts, ...readings, ...odd.readings, ...odd.verdicts].map(({ bytes }) => bytes),
  ...corpusFiles.map(readCorpus),
];
const fuzzed = fc.sample(fc.oneof(mutatedCards, shuffledCards(samples)), { seed: 6350, numRuns: Number(count) });
const builds = [load(build(commit)), load(".")];

const differences = [...samples, ...fuzzed].flatMap((input) => {
  const cards = builds.map((product) => product.parse(input).cards);
  for (const [name, observe] of Object.entries(observations).filter(([one]) => one.match(pattern))) {
    const [before, after] = builds.map((product, index) => outcomeOf(observe, product, input, cards[index]));
    if (!isDeepStrictEqual(before, after)) return [{ input, account: name + firstDifference(before, after) }];
  }
  return [];
});

for (const { input, account } of differences.sort((a, b) => a.input.length - b.input.length).slice(0, 5))
  console.log(`${JSON.stringify(Buffer.from(input).toString("latin1"))}\n${account}\n`);
if (corpusFiles.length === 0) console.log("The real exports were skipped: ../shared/corpus is absent.");
console.log(`${differences.length} of ${samples.length + fuzzed.length} inputs differ from ${commit}.`);
process.exitCode = Number(differences.length > 0);
