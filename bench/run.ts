// `npm run bench [-- WORKLOAD...]`. A whole run also draws docs/performance.svg.

import { fork, spawnSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { drawChart, type ChartGroup } from "./chart.js";
import { contests, type ContestName } from "./contestants.js";
import type { Job, Size, Speeds } from "./measure.js";
import { median } from "./statistics.js";
import { workloads, type WorkloadName } from "./workloads.js";

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

async function measure<Result>(job: Job): Promise<Result> {
  const child = fork(pathOf("measure.ts"), [JSON.stringify(job)], {
    execArgv: [...process.execArgv, "--expose-gc"],
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  let result: Result | undefined;
  child.on("message", (message) => (result = message as Result));
  await once(child, "close");
  if (!result) throw new Error(`No result for ${JSON.stringify(job)}`);
  return result;
}

function printTable(title: string, rows: string[][]): void {
  const [header = [], ...body] = rows;
  console.log(`\n### ${title}\n`);
  for (const row of [header, header.map((_, column) => (column === 0 ? "---" : "--:")), ...body])
    console.log(`| ${row.join(" | ")} |`);
}

const whole = (number: number) => Math.round(number).toLocaleString("en-US");

/** Each figure is the median of so many fresh processes. */
const PROCESSES = 5;

async function runContest(contest: ContestName, workload: WorkloadName): Promise<ChartGroup> {
  const { title, cards } = workloads[workload];
  const runs: Speeds[] = [];
  while (runs.length < PROCESSES) runs.push(await measure<Speeds>({ kind: "speed", contest, workload }));
  const { baseline, contestants } = contests[contest];
  const rows = [["", "Cards/s", "MB/s", "To ical.js", "Range"]];
  const group: ChartGroup = { title: contest === "writing" ? `Writing ${title}` : title, bars: [] };
  for (const name of Object.keys(contestants)) {
    const first = runs[0]?.results[name];
    if (first && "refusal" in first) {
      rows.push([name, first.refusal, "", "", ""]);
      continue;
    }
    const seconds = median(runs.map((run) => median(timesOf(run, name))));
    const speeds = [whole(cards / seconds), ((runs[0]?.megabytes ?? NaN) / seconds).toFixed(1)];
    const ratios = runs.map((run) => ratioOf(timesOf(run, baseline), timesOf(run, name)));
    const ratio = median(ratios);
    const range = `${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)}`;
    const hasRatio = !Number.isNaN(ratio);
    rows.push([name, ...speeds, hasRatio ? ratio.toFixed(2) : "", hasRatio && name !== baseline ? range : ""]);
    if (hasRatio) group.bars.push({ name, ratio });
  }
  printTable(group.title, rows);
  return group;
}

function timesOf({ results }: Speeds, name: string): number[] {
  const result = results[name];
  return result && "seconds" in result ? result.seconds : [];
}

/** Times are compared within a round, counted from the last. Not a number if the baseline has none. */
function ratioOf(baseline: number[], times: number[]): number {
  return median(times.map((seconds, round) => (baseline.at(round - times.length) ?? NaN) / seconds));
}

async function printGrowth(): Promise<void> {
  const rows = [["", "Peak MB", "Time at 10×"]];
  for (const contestant of ["pegcard parse", "pegcard check", "ical.js"]) {
    const job = { kind: "size", contest: "reading", workload: "text", contestant } as const;
    const small = await measure<Size>({ ...job, scale: 1 });
    const large = await measure<Size>({ ...job, scale: 10 });
    rows.push([contestant, whole(small.megabytes), `${(large.seconds / small.seconds).toFixed(1)}×`]);
  }
  printTable("Memory and growth, on the text-only cards", rows);
}

/** The commands take turns, so that a busy moment hits both alike. */
function printStartUp(): void {
  const commands = [
    ["-e", "0"],
    [pathOf("../dist/cli/pegcard.js"), "check", pathOf("../examples/ada.vcf")],
  ];
  const times = commands.map((): number[] => []);
  for (let round = 0; round < 31; round++) {
    commands.forEach((command, index) => {
      const start = performance.now();
      if (spawnSync(process.execPath, command).status !== 0) throw new Error(`node ${command.join(" ")} failed`);
      times[index]?.push(performance.now() - start);
    });
  }
  const [bare = 0, check = 0] = times.map(median);
  printTable("Start-up", [
    ["", "ms", "To `node -e 0`"],
    ["`node -e 0`", whole(bare), "1.00"],
    ["`pegcard check`, one card", whole(check), (check / bare).toFixed(2)],
  ]);
}

const chosen = process.argv.slice(2);
const isChosen = (name: string) => chosen.length === 0 || chosen.includes(name);

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model ?? "unknown processor"}`);
const groups: ChartGroup[] = [];
for (const workload of (Object.keys(workloads) as WorkloadName[]).filter(isChosen))
  groups.push(await runContest("reading", workload));
if (isChosen("writing")) groups.push(await runContest("writing", "text"));
if (isChosen("growth")) await printGrowth();
if (isChosen("start-up")) printStartUp();
if (chosen.length === 0)
  writeFileSync(pathOf("../docs/performance.svg"), drawChart(groups.filter(({ bars }) => bars.length > 0)));
