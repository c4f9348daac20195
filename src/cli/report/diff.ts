// A unified diff, worked out card by card, since comparing two whole books takes quadratic time.

import { diffArrays } from "diff";
import type { Change } from "../../fix/index.js";

const CONTEXT = 3;

/** A card with more changed lines than this is shown as replaced. */
const MOST_EDITS = 2000;

/** A line with its line break, after the space, minus or plus that marks it. */
type DiffLine = string;

/** The lines of the diff, without their line feeds. None if nothing has changed. */
export function unifiedDiff(name: string, changes: Change[]): string[] {
  const lines = inWholeLines(changes).flatMap(markLines);
  const diff: string[] = [];
  const next = { old: 1, new: 1, index: 0 };
  const passTo = (end: number) => {
    for (; next.index < end; next.index++) {
      if (!lines[next.index]?.startsWith("+")) next.old++;
      if (!lines[next.index]?.startsWith("-")) next.new++;
    }
    return { ...next };
  };
  for (const { start, end } of hunksIn(lines)) {
    const [from, to] = [passTo(start), passTo(end)];
    diff.push(`@@ -${from.old},${to.old - from.old} +${from.new},${to.new - from.new} @@`);
    for (const line of lines.slice(start, end)) {
      if (line.endsWith("\n")) diff.push(line.slice(0, -1));
      else diff.push(line, "\\ No newline at end of file");
    }
  }
  // The tab tells `patch` where a name with spaces ends.
  const header = /[\t\n"]/.test(name) ? JSON.stringify(name) : name.includes(" ") ? `${name}\t` : name;
  return diff.length > 0 ? [`--- ${header}`, `+++ ${header}`, ...diff] : [];
}

/** Joins a change to the next where it ends inside a line. */
function inWholeLines(changes: Change[]): Change[] {
  const joined: Change[] = [];
  let isOpen = false;
  for (const { before, after } of changes) {
    const last = isOpen ? joined.pop() : undefined;
    joined.push({ before: (last?.before ?? "") + before, after: (last?.after ?? "") + after });
    isOpen = !before.endsWith("\n") || !after.endsWith("\n");
  }
  return joined;
}

function markLines({ before, after }: Change): DiffLine[] {
  const [old, mended] = [linesOf(before), linesOf(after)];
  const parts = diffArrays(old, mended, { maxEditLength: MOST_EDITS });
  if (!parts) return [...old.map((line) => `-${line}`), ...mended.map((line) => `+${line}`)];
  return parts.flatMap(({ added, removed, value }) => value.map((line) => (added ? "+" : removed ? "-" : " ") + line));
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function hunksIn(lines: DiffLine[]): { start: number; end: number }[] {
  const hunks: { start: number; end: number }[] = [];
  for (const [index, line] of lines.entries()) {
    if (line.startsWith(" ")) continue;
    const [start, end] = [Math.max(index - CONTEXT, 0), Math.min(index + CONTEXT + 1, lines.length)];
    const last = hunks.at(-1);
    if (last && start <= last.end) last.end = end;
    else hunks.push({ start, end });
  }
  return hunks;
}
