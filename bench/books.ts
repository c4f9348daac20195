// Times `pegcard merge --match contact` on books of 100,000 cards, and counts how right its joins are.
//   npm run bench:books [-- speed | accuracy]

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "pegcard";
import { mergeBooks } from "pegcard/books";
import { inventBook, inventTwoPhones, score, type Copy } from "../test/support/invented-people.js";
import { median } from "./statistics.js";

const CARDS = 100_000;
const RUNS = Number(process.env.RUNS ?? 5);
const SEEDS = 20;
const COMMAND = fileURLToPath(new URL("../dist/cli/pegcard.js", import.meta.url));

/** Makes the command say its peak resident memory, in kB, on a descriptor of its own. */
const PEAK_REPORTER = `data:text/javascript,import { writeSync } from "node:fs";
process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

const textOf = (copies: Copy[]) => copies.map(({ text }) => text).join("");

const books: Record<string, () => string> = {
  "One to three copies of each person": () => textOf(inventBook("speed", CARDS)),
  "5,000 people share a name, and 5,000 a number": () => textOf(inventBook("crowds", CARDS, 5_000)),
  "A book of 50,000, twice": () => textOf(inventBook("twice", CARDS / 2)).repeat(2),
  "50,000 people from an iPhone and from Android": () => inventTwoPhones("phones", CARDS / 2).join(""),
};

function timeMerge(input: string, output: string): { seconds: number; megabytes: number } {
  const args = ["--import", PEAK_REPORTER, COMMAND, "merge", "--match", "contact", "-o", output, input];
  const start = performance.now();
  const run = spawnSync(process.execPath, args, { stdio: ["ignore", "ignore", "ignore", "pipe"] });
  if (run.status !== 0) throw new Error(`The merge ended with ${run.signal ?? String(run.status)}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: (Number(run.output[3]) * 1024) / 1e6 };
}

function measureSpeed(): void {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model ?? "?"}, medians of ${RUNS}\n`);
  console.log("| 100,000 cards | Seconds | Peak MB |\n| --- | --: | --: |");
  const folder = mkdtempSync(join(tmpdir(), "pegcard-books-"));
  try {
    for (const [title, write] of Object.entries(books)) {
      const input = join(folder, "book.vcf");
      writeFileSync(input, write());
      const runs = Array.from({ length: RUNS }, () => timeMerge(input, join(folder, "merged.vcf")));
      const [seconds, megabytes] = [median(runs.map((run) => run.seconds)), median(runs.map((run) => run.megabytes))];
      console.log(`| ${title} | ${seconds.toFixed(1)} | ${megabytes.toFixed(0)} |`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function measureAccuracy(): void {
  const total = { wrongJoins: 0, pairs: 0, joinedPairs: 0 };
  for (let seed = 1; seed <= SEEDS; seed++) {
    const copies = inventBook(`accuracy ${seed}`, 5_000);
    const { joined } = mergeBooks([parse(textOf(copies)).cards], { match: "contact" });
    const sets = joined.map(({ cards }) => cards.map(({ index }) => index));
    const result = score(copies, sets);
    for (const key of ["wrongJoins", "pairs", "joinedPairs"] as const) total[key] += result[key];
  }
  const share = ((100 * total.joinedPairs) / total.pairs).toFixed(2);
  console.log(`\nIn ${SEEDS} books of 5,000 cards, ${total.wrongJoins} joins hold two people.`);
  console.log(
    `Of ${total.pairs} pairs of copies that share a number or address, ${total.joinedPairs} are joined: ${share}%.`,
  );
}

const parts = new Map([
  ["speed", measureSpeed],
  ["accuracy", measureAccuracy],
]);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : parts.keys()) {
  const measure = parts.get(name);
  if (!measure) throw new Error(`The parts are speed and accuracy, not ${name}`);
  measure();
}
