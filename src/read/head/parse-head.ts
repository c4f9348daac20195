// Finds the head of a line: in the memo, by the strict grammar, or else by the tolerant one.

import { tolerant } from "../../../generated/parsers.js";
import { state } from "../../../generated/runtime.js";
import type { Params } from "../../model/index.js";
import { LimitExceeded, textOf, type LogicalLine } from "../../source/index.js";
import { detached } from "../../values/index.js";
import type { Dialect, ParamNode } from "../dialects.js";
import { analyseHead } from "./analyse-head.js";
import type { Head } from "./head.js";
import { copyParams } from "./lower-params.js";
import { roleOf } from "./roles.js";

const MOST_REMEMBERED = 1000;
const LONGEST_REMEMBERED = 160;

/**
 * The conforming head that stands at `start`, if any. The line's end need not be known, since no head passes it.
 * `previous` is that of the line before: a program writes its properties in one order, so the same head tends to follow.
 */
export function strictHeadAt(
  text: string,
  start: number,
  end: number,
  dialect: Dialect,
  valueLimit: number,
  previous?: Head,
): Head | undefined {
  const likely = previous?.next;
  if (likely && text.slice(start, Math.min(start + likely.text.length, end)) === likely.text) return likely;
  const opening = text.slice(start, Math.min(start + LONGEST_REMEMBERED, end));
  const known = dialect.heads.get(opening.slice(0, opening.indexOf(":") + 1));
  if (!known) return parseStrictHead(text.slice(start, end), dialect, valueLimit);
  if (previous) previous.next = known;
  return known;
}

/** Nothing if the line has no name and colon, however loosely it is read. */
export function parseHead(line: LogicalLine, dialect: Dialect, valueLimit: number): Head | undefined {
  const head =
    strictHeadAt(line.text, line.start, line.end, dialect, valueLimit) ??
    parseFaultyHead(textOf(line), dialect, valueLimit);
  if (head && head.valueCount > valueLimit) throw new LimitExceeded("parameterValues");
  return head;
}

function parseStrictHead(line: string, dialect: Dialect, valueLimit: number): Head | undefined {
  const cst = dialect.grammar.line_head.match(line, 0, line.length);
  if (state.at < 0) return undefined;
  const text = line.slice(0, cst.valueStart);
  const isKept =
    cst.params.every(isLikelyToRecur) && text.length <= LONGEST_REMEMBERED && text.indexOf(":") === text.length - 1;
  return isKept ? remember(text, dialect) : analyseHead(text, cst, true, dialect, valueLimit);
}

function parseFaultyHead(line: string, dialect: Dialect, valueLimit: number): Head | undefined {
  const cst = tolerant.line.parse(line);
  return cst && cst.name.trim() !== "" ? analyseHead(line, cst, false, dialect, valueLimit) : undefined;
}

const keywordParams = new Set(["type", "value", "pref", "encoding", "charset", "language", "mediatype"]);

/** An identifier or a label seldom comes again, and would only push the usual heads out of the memo. */
function isLikelyToRecur(param: ParamNode): boolean {
  return keywordParams.has(roleOf(param));
}

/** It is parsed again from a copy, so that its nodes are slices of that. */
function remember(written: string, dialect: Dialect): Head {
  const text = detached(written);
  const head = analyseHead(text, dialect.grammar.line_head.match(text, 0, text.length), true, dialect, Infinity);
  head.params = supplierOf(head.params());
  if (dialect.heads.size === MOST_REMEMBERED) dialect.heads.clear();
  dialect.heads.set(text, head);
  return head;
}

/** Gives the parameters for each line with one head. The usual few are frozen and shared; lists that a caller might sort are not. */
function supplierOf(params: Params): () => Params {
  const values = Object.values(params);
  if (values.every((value) => !Array.isArray(value) || value.length === 1)) {
    for (const value of values) Object.freeze(value);
    Object.freeze(params);
    return () => params;
  }
  const { type } = params;
  return type && values.length === 1 ? () => ({ type: type.slice() }) : () => copyParams(params);
}
