// One measurement in a process of its own, so that no workload warms up or litters another.
// It sends its result to the parent: see run.ts.

import { GCProfiler, getHeapStatistics } from "node:v8";
import benny from "benny";
import { contests, type ContestName } from "./contestants.js";
import { textOf, workloads, type WorkloadName } from "./workloads.js";

export type Job =
  | { kind: "speed"; contest: ContestName; workload: WorkloadName }
  | { kind: "size"; contest: ContestName; workload: WorkloadName; contestant: string; scale: number };

export interface Speeds {
  megabytes: number;
  /** The median time of one run, or why the contestant cannot read the workload. */
  results: Record<string, { seconds: number; margin: number } | { refusal: string }>;
}

export interface Size {
  seconds: number;
  /** How far the heap rises during one run. */
  megabytes: number;
}

async function measureSpeed(contest: ContestName, workload: WorkloadName): Promise<Speeds> {
  const text = textOf(workload);
  const { title, cards } = workloads[workload];
  const results: Speeds["results"] = {};
  const cases = Object.entries(contests[contest].contestants).flatMap(([name, prepare]) => {
    try {
      const work = prepare(text);
      const count = work();
      if (count === cards) return [benny.add(name, work, { minSamples: 15, maxTime: 2 })];
      results[name] = { refusal: `gives ${count} cards` };
    } catch {
      results[name] = { refusal: "throws" };
    }
    return [];
  });
  const summary = await benny.suite(title, ...cases);
  for (const { name, details, margin } of summary.results) results[name] = { seconds: details.median, margin };
  return { megabytes: Buffer.byteLength(text) / 1e6, results };
}

/** After the first, which warms up and gives the memory. */
const TIMED_ROUNDS = 2;

function measureSize({ contest, workload, contestant, scale }: Extract<Job, { kind: "size" }>): Size {
  const work = contests[contest].contestants[contestant]?.(textOf(workload, scale));
  if (!work) throw new Error(`No contestant is named ${contestant}`);
  const megabytes = peakOf(work) / 1e6;
  const times = Array.from({ length: TIMED_ROUNDS }, () => {
    const start = performance.now();
    work();
    return (performance.now() - start) / 1000;
  });
  return { seconds: Math.min(...times), megabytes };
}

/** The heap is at its fullest just before a collection, or at the end. */
function peakOf(work: () => unknown): number {
  globalThis.gc?.();
  const before = getHeapStatistics().used_heap_size;
  const profiler = new GCProfiler();
  profiler.start();
  work();
  const atEnd = getHeapStatistics().used_heap_size;
  const peaks = profiler.stop().statistics.map(({ beforeGC }) => beforeGC.heapStatistics.usedHeapSize);
  return Math.max(atEnd, ...peaks) - before;
}

const job = JSON.parse(process.argv[2] ?? "") as Job;
process.send?.(job.kind === "speed" ? await measureSpeed(job.contest, job.workload) : measureSize(job));
