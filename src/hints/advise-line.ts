// Words the faults of one line. A line is proposed only if it has been read, and has no error.

import { isError, printable, type Code, type Diagnostic } from "../diagnostics/index.js";
import { lineRemedies } from "../remedies/index.js";
import { CRLF } from "../write/index.js";
import type { Advice } from "./slip.js";
import { componentSlips } from "./slips/components.js";
import { delimiterSlips } from "./slips/delimiters.js";
import { momentSlips } from "./slips/moments.js";
import { nameSlips } from "./slips/names.js";
import { otherVersionSlips } from "./slips/other-versions.js";
import { parameterSlips } from "./slips/parameters.js";
import { dataSlips, uriSlips } from "./slips/uris.js";
import { anyValueSlips, valueSlips } from "./slips/values.js";
import type { SuspectLine } from "./suspect-line.js";

/** The first that applies counts, so a wrong delimiter comes before the faults that it causes. */
const slips = [
  ...delimiterSlips,
  ...anyValueSlips,
  ...parameterSlips,
  ...dataSlips,
  ...uriSlips,
  ...momentSlips,
  ...componentSlips,
  ...valueSlips,
  ...otherVersionSlips,
  ...nameSlips,
];

/** Unfolding a line mends these, so there is nothing to show. */
const layoutCodes: Code[] = ["long-line", "empty-line", "empty-fold", "split-character", "unterminated-base64"];

/** The codes of which there may be more to say than the reader does. */
export const advisedCodes: ReadonlySet<Code> = new Set(
  [...slips, ...lineRemedies].flatMap(({ codes }) => codes).filter((code) => !layoutCodes.includes(code)),
);

export interface Wording {
  code: Code;
  message?: string;
  hint?: string;
  /** The property that the line was meant to be. */
  meantName?: string;
  /** Set if the fault only follows from another of the line. */
  isConsequence?: true;
}

/** One wording for each fault of the line, in their order. */
export function adviseLine(line: SuspectLine): Wording[] {
  // The faults of an AGENT's card are not those of its line.
  if (line.property?.type === "vcard") return [];
  const fixed = line.fixed();
  const causes = new Map(line.faults.map((fault) => [fault, causeOf(fault, line)]));
  const consequences = new Set<Diagnostic>();
  for (const [fault, cause] of causes) {
    if (consequences.has(fault)) continue;
    for (const other of line.faults) if (cause && followsFrom(other, fault, cause, line)) consequences.add(other);
  }
  return line.faults.map((fault) => {
    const { code } = fault;
    if (consequences.has(fault)) return { code, isConsequence: true };
    const cause = causes.get(fault);
    const hint = advisedCodes.has(code) ? hintFor(fault, cause, line, fixed) : undefined;
    return { code, message: cause?.message, hint, meantName: cause?.meant?.name };
  });
}

/** Advice, with the reading of its line if that does away with the fault. */
type Cause = Advice & { meant?: SuspectLine };

const MOST_SLIPS_IN_A_LINE = 4;

/** Nobody types a longer line, and a pattern may take quadratic time. Only inline data is looked at past this. */
const LONGEST_TYPED_LINE = 1000;

function causeOf(fault: Diagnostic, line: SuspectLine, depth = 1): Cause | undefined {
  // Offsets and patterns hold for one line.
  if (line.text.includes(CRLF) && fault.code !== "unescaped-line-break") return undefined;
  if (line.headText.length > LONGEST_TYPED_LINE) return undefined;
  for (const { codes, advise } of line.text.length > LONGEST_TYPED_LINE ? dataSlips : slips) {
    const advice = codes.includes(fault.code) ? advise(line, fault) : undefined;
    if (!advice) continue;
    const meant = advice.line ? line.rewritten(advice.line) : undefined;
    if (!meant || mends(meant, line, fault)) return { ...advice, meant };
    // The fault is still there, so either a second slip hid behind this one, or the slip was another.
    const left = meant.faults.find(({ code }) => code === fault.code);
    const next = left && depth < MOST_SLIPS_IN_A_LINE ? causeOf(left, meant, depth + 1) : undefined;
    if (next) return { ...next, message: advice.message ?? next.message, hint: `${advice.hint}; ${next.hint}` };
  }
  return undefined;
}

/** A fault that goes when another is mended. An error is never left to a warning, nor a guess unsaid. */
function followsFrom(other: Diagnostic, fault: Diagnostic, { meant, message }: Cause, line: SuspectLine): boolean {
  const isTold = isError(other) ? isError(fault) && message !== undefined : isError(fault) || message !== undefined;
  return isTold && meant !== undefined && other.code !== fault.code && !other.guess && mends(meant, line, other);
}

function mends(after: SuspectLine, before: SuspectLine, { code }: Diagnostic): boolean {
  return after.count(code) < before.count(code);
}

/** What `fix` would write comes first, unless it would only make a known slip conform. */
function hintFor(
  fault: Diagnostic,
  cause: Cause | undefined,
  line: SuspectLine,
  fixed: SuspectLine,
): string | undefined {
  const certain = mends(fixed, line, fault) ? shown(withAllMended(fixed), line) : undefined;
  if (!cause) return certain && (fault.hint ? withLine(fault.hint, certain) : `write ${certain}`);
  const likely = cause.line === undefined ? certain : cause.meant && shown(withAllMended(cause.meant), line);
  const hint = likely ? withLine(cause.hint, likely) : cause.hint;
  if (!certain || certain === likely) return hint;
  return cause.message ? `${hint}; or keep it as it reads, as fix does: ${certain}` : `write ${certain}, or ${hint}`;
}

function withLine(words: string, line: string): string {
  return `${words}${words.endsWith("?") ? "" : ":"} ${line}`;
}

/** Mends the other errors of a line too, so that what is proposed can be copied. Nothing if one stays. */
function withAllMended(first: SuspectLine): SuspectLine | undefined {
  let line: SuspectLine | undefined = first;
  for (let step = 0; line && step < MOST_SLIPS_IN_A_LINE; step++) {
    const error: Diagnostic | undefined = line.faults.find(isError);
    if (!error) return line;
    const fixed: SuspectLine = line.fixed();
    line = mends(fixed, line, error) ? fixed : causeOf(error, line)?.meant;
  }
  return undefined;
}

const LONGEST_SHOWN = 100;

/** In backticks. Of a long line only the start, and nothing if the change is not in that. */
function shown(mended: SuspectLine | undefined, original: SuspectLine): string | undefined {
  if (!mended || /[\r`]/.test(mended.text)) return undefined;
  const start = mended.text.slice(0, LONGEST_SHOWN).replace(/\p{Cs}$/u, "");
  if (printable(start) !== start) return undefined;
  if (start !== mended.text && original.text.includes(CRLF)) return undefined;
  if (start === mended.text) return start === original.text ? undefined : `\`${start}\``;
  return original.text.startsWith(start) ? undefined : `\`${start}…\``;
}
