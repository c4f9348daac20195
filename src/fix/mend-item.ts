// Mends one item of the reader, knowing nothing of the others, so that a stream can be counted as it passes.

import { comparePositions, type Diagnostic } from "../diagnostics/index.js";
import { isSameData } from "../model/index.js";
import type { ReadOptions, StreamItem } from "../read/index.js";
import { fixedBetween, mendableCodes, mendCard, readAttempt, type AttemptSource } from "../remedies/index.js";
import { isFiller, originOf, resolveLimits, type Origin } from "../source/index.js";
import { CRLF, withCharsetsRespelled, withCrlf } from "../write/index.js";

/**
 * Empty lines and indentation before BEGIN. After a card without END they parse as a fold, but they are a fault once
 * END is added.
 */
const FOLD_BEFORE_BEGIN = /^[\r\n][\r\n \t]*/;

export interface ItemRepair {
  /** Those of the item's diagnostics that the repair does away with. */
  fixed: Diagnostic[];
  /** The faults among them that are lines of filler outside any card. */
  filler: Diagnostic[];
  /** The card's text, if more than its line ends has changed. */
  text?: string;
}

export function isPastALimit({ diagnostics }: StreamItem): boolean {
  return diagnostics.some(({ code }) => code === "limit-exceeded");
}

export function mendItem(item: StreamItem, options: ReadOptions, isInputInDoubt: boolean): ItemRepair {
  const origin = item.card && originOf(item.card);
  if (origin?.isNested) return { fixed: [], filler: [] };
  const isOutside = ({ start }: Diagnostic) => !origin || comparePositions(start, origin.start) < 0;
  const isOfTheInput = ({ code }: Diagnostic) => code === "utf-16" || code === "invalid-line-ending";
  const filler = item.diagnostics.filter((one) => isOutside(one) && mendsOutside(one) && !one.skipped);
  const own = item.diagnostics.filter((one) => !isOutside(one) && !isOfTheInput(one));
  const needsRepair =
    origin &&
    (origin.encoding?.startsWith("utf-16") === true || own.some(mayBeMendable) || FOLD_BEFORE_BEGIN.test(origin.text));
  const repair = needsRepair
    ? mendOwnFaults(origin, own, { ...options, isFromBytes: origin.encoding === "utf-8", isInputInDoubt })
    : undefined;

  const keepsLineEnds = isPastALimit(item) || (origin !== undefined && !canUseCrlf(origin, options));
  const mended = new Set([...filler, ...(repair?.fixed ?? [])]);
  const fixed = item.diagnostics.filter(
    (one) => mended.has(one) || one.code === "utf-16" || (one.code === "invalid-line-ending" && !keepsLineEnds),
  );
  return { fixed, filler, text: repair?.text };
}

function mendsOutside({ code }: Diagnostic): boolean {
  return code === "empty-line" || code === "text-outside-card" || code === "byte-order-mark";
}

function mayBeMendable({ code }: Diagnostic): boolean {
  return mendableCodes.has(code) || code === "too-many-diagnostics";
}

/** Whether the card stays within its size limit when its lines end with CRLF. */
export function canUseCrlf({ text }: Origin, { limits }: ReadOptions): boolean {
  const { cardSize } = resolveLimits(limits);
  return text.length * 2 <= cardSize || withCrlf(text).length <= cardSize;
}

function mendOwnFaults(
  origin: Origin,
  diagnostics: Diagnostic[],
  source: AttemptSource,
): { text: string; fixed: Diagnostic[] } | undefined {
  const has = (code: Diagnostic["code"]) => diagnostics.some((one) => one.code === code);
  // A 2.1 card needs no line break after it, unless another card follows on the same line.
  const isUnended = !/[\r\n]/.test(origin.text.slice(-1)) && (has("missing-line-break") || has("missing-end"));
  const respelled = withCharsetsRespelled(origin);
  const text = withCrlf(respelled, respelled === origin.text ? origin.valueBreaks : []).replace(FOLD_BEFORE_BEGIN, "");
  const first = readAttempt(text + (isUnended ? CRLF : ""), source);
  if (!first || !isSameData(first.card.properties, origin.properties)) return undefined;

  const last = mendCard(first, source, !has("missing-begin") && !isFiller(origin.before));
  const isAllListed = last.diagnostics.length <= resolveLimits(source.limits).diagnostics;
  const gone = fixedBetween({ origin, diagnostics }, last);
  return { text: last.text, fixed: gone.filter(({ code }) => code !== "too-many-diagnostics" || isAllListed) };
}
