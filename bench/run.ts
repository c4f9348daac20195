// `npm run bench [-- WORKLOAD...]`. A whole run also draws docs/performance.svg.

import { fork, spawnSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { drawChart, type ChartGroup } from "./chart.js";
import { contests, type ContestName } from "./contestants.js";
import type { Job, Size, Speeds } from "./measure.js";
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

async function sizeColumns(contest: ContestName, workload: WorkloadName, contestant: string): Promise<string[]> {
  const job = { kind: "size", contest, workload, contestant } as const;
  const small = await measure<Size>({ ...job, scale: 1 });
  const large = await measure<Size>({ ...job, scale: 10 });
  return [whole(small.megabytes), `${(large.seconds / small.seconds).toFixed(1)}×`];
}

async function runContest(contest: ContestName, workload: WorkloadName): Promise<ChartGroup> {
  const { title, cards } = workloads[workload];
  const { megabytes, results } = await measure<Speeds>({ kind: "speed", contest, workload });
  const { baseline: baselineName, contestants } = contests[contest];
  const baseline = results[baselineName];
  const hasSize = contest === "reading" && cards > 1;
  const rows = [["", "Cards/s", "±", "MB/s", "To ical.js", ...(hasSize ? ["Peak MB", "Time at 10×"] : [])]];
  const group: ChartGroup = { title: contest === "writing" ? `Writing ${title}` : title, bars: [] };
  for (const name of Object.keys(contestants)) {
    const result = results[name];
    if (!result || "refusal" in result) {
      rows.push([name, `cannot read it: ${result?.refusal ?? "no result"}`, ...(rows[0] ?? []).slice(2).map(() => "")]);
      continue;
    }
    const ratio = baseline && "seconds" in baseline ? baseline.seconds / result.seconds : undefined;
    const speeds = [
      whole(cards / result.seconds),
      `${result.margin.toFixed(0)}%`,
      (megabytes / result.seconds).toFixed(1),
      ratio?.toFixed(2) ?? "",
    ];
    rows.push([name, ...speeds, ...(hasSize ? await sizeColumns(contest, workload, name) : [])]);
    if (ratio !== undefined) group.bars.push({ name, ratio });
  }
  printTable(group.title, rows);
  return group;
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
  const [bare = 0, check = 0] = times.map((list) => list.sort((a, b) => a - b)[list.length >> 1] ?? 0);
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
if (isChosen("start-up")) printStartUp();
if (chosen.length === 0)
  writeFileSync(pathOf("../docs/performance.svg"), drawChart(groups.filter(({ bars }) => bars.length > 0)));
