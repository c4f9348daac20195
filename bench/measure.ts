// One measurement in a process of its own, so that no workload warms up or litters another.
// It sends its result to the parent: see run.ts.

import { GCProfiler, getHeapStatistics } from "node:v8";
import benny from "benny";
import { contests, type ContestName } from "./contestants.js";
import { median } from "./statistics.js";
import { textOf, workloads, type Workload, type WorkloadName } from "./workloads.js";

export type Job =
  | { kind: "speed"; contest: ContestName; workload: WorkloadName }
  | { kind: "size"; contest: ContestName; workload: WorkloadName; contestant: string; scale: number };

export interface Speeds {
  megabytes: number;
  /** The time of one run in each round, or why the contestant cannot read the workload. */
  results: Record<string, { seconds: number[] } | { refusal: string }>;
}

export interface Size {
  seconds: number;
  /** How far the heap rises during one run. */
  megabytes: number;
}

/** The contestants take turns, so that a busy moment hits all alike. */
const ROUNDS = 5;
const TURN = { minSamples: 3, minTime: 0.05, maxTime: 0.01 };

function prepare(contest: ContestName, workload: WorkloadName, contestant: string, text: string): () => number {
  const { isBytes }: Workload = workloads[workload];
  const work = contests[contest].contestants[contestant]?.(isBytes ? Buffer.from(text) : text);
  if (!work) throw new Error(`No contestant is named ${contestant}`);
  return work;
}

async function measureSpeed(contest: ContestName, workload: WorkloadName): Promise<Speeds> {
  const text = textOf(workload);
  const { title, cards } = workloads[workload];
  const results: Speeds["results"] = {};
  const runners = Object.keys(contests[contest].contestants).flatMap((name) => {
    try {
      const work = prepare(contest, workload, name, text);
      const count = work();
      if (count === cards) return [{ name, work, seconds: [] as number[] }];
      results[name] = { refusal: `gives ${count} cards` };
    } catch {
      results[name] = { refusal: "throws" };
    }
    return [];
  });
  for (let round = 0; round < ROUNDS; round++) {
    // The other libraries are only there for scale, and are slow, so on a book they run in the last round alone. One
    // card would not warm them up.
    const present =
      round === ROUNDS - 1 || cards === 1 ? runners : runners.filter(({ name }) => /^pegcard|^ical/.test(name));
    // The order changes too, since each inherits the garbage of the one before.
    for (const { name, work, seconds } of round % 2 === 0 ? present : present.toReversed()) {
      const summary = await benny.suite(title, benny.add(name, work, TURN));
      seconds.push(...summary.results.map(({ details }) => details.median));
      results[name] = { seconds };
    }
  }
  return { megabytes: Buffer.byteLength(text) / 1e6, results };
}

function measureSize({ contest, workload, contestant, scale }: Extract<Job, { kind: "size" }>): Size {
  const work = prepare(contest, workload, contestant, textOf(workload, scale));
  const megabytes = peakOf(work) / 1e6;
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    work();
    return (performance.now() - start) / 1000;
  });
  return { seconds: median(times), megabytes };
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
