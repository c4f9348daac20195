import { structuredPatch } from "diff";
import { fix, type Code } from "../../index.js";
import { counted, tally } from "../wording.js";
import type { Hunk, Outcome } from "../protocol.js";
import type { Book } from "./book.js";
import { tellProgress } from "./progress.js";
import { Remarks } from "./remarks.js";
import { linesOf } from "./text.js";

const MOST_COMPARED_LINES = 2000;
const MOST_HUNKS = 100;
const MOST_LINES_IN_A_HUNK = 40;
const LONGEST_SHOWN_LINE = 300;

const cautionsByCode: Partial<Record<Code, string>> = {
  "missing-end": "if the file was cut short, the rest of this card is missing",
  "missing-begin": "the start of this card may be missing",
  "missing-version": "the version is a guess",
};

export function fixBook({ input, charset, verdict: { format } }: Book): Outcome {
  if (format !== "vCard") return { summary: `Fix mends vCard text. To tidy this file, convert it to ${format}.` };
  tellProgress("Mending");
  const { output, fixed, remaining } = fix(input, { charset });
  const errors = remaining.filter(({ severity }) => severity === "error").length;
  if (fixed.length + remaining.length === 0) return { summary: "There is nothing to mend." };
  if (fixed.length === 0) return { summary: "None of these faults has one sure remedy. Their hints say what to do." };

  const remarks = new Remarks();
  const cautions = new Remarks();
  for (const diagnostic of fixed) {
    const { code, start, guess } = diagnostic;
    remarks.add(diagnostic);
    const caution = guess ? "the character set is a guess" : cautionsByCode[code];
    if (caution) cautions.add({ code, severity: "warning", message: `Line ${start.line}: ${caution}` });
  }
  const { hunks, isAll } = firstChanges(linesOf(input, charset), linesOf(output, charset));
  const left = tally(errors, remaining.length - errors).join(" and ") || "none";
  return {
    file: new Blob([typeof output === "string" ? output : output.slice()]),
    summary: `${counted(fixed.length, "fault")} can be mended, which leaves ${left}.${isAll ? "" : " Only the first changes are shown."}`,
    mended: remarks.list(),
    remarks: cautions.list(),
    hunks,
  };
}

/** A diff takes quadratic time, so only a stretch from the first change on is compared. */
function firstChanges(before: string[], after: string[]): { hunks: Hunk[]; isAll: boolean } {
  const first = before.findIndex((line, index) => line !== after[index]);
  const from = Math.max((first < 0 ? before.length : first) - 1, 0);
  const [old, mended] = [before, after].map((lines) => `${lines.slice(from, from + MOST_COMPARED_LINES).join("\n")}\n`);
  const isCut = Math.max(before.length, after.length) > from + MOST_COMPARED_LINES;
  const all = structuredPatch("", "", old ?? "", mended ?? "", "", "", { context: 1 }).hunks;
  // Where the stretches end, they differ only for having been cut.
  const whole = isCut && all.length > 1 ? all.slice(0, -1) : all;
  const hunks = whole.slice(0, MOST_HUNKS).map(({ oldStart, lines }) => ({
    line: from + oldStart,
    lines: lines.slice(0, MOST_LINES_IN_A_HUNK).map((line) => line.slice(0, LONGEST_SHOWN_LINE)),
  }));
  return {
    hunks,
    isAll: !isCut && all.length <= MOST_HUNKS && all.every(({ lines }) => lines.length <= MOST_LINES_IN_A_HUNK),
  };
}
