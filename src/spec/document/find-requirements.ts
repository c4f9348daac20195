// Finds the sentences that say MUST or SHOULD, in prose and in the comments of the ABNF.

import type { Requirement } from "../report.js";
import { commentOf, isComment } from "./notation.js";
import type { Block, DocumentLine, DocumentLayout } from "./layout.js";

/** RFC 2119's words for MUST and SHOULD, unless they are in quotes. */
const KEYWORD = /(?<!")\b(MUST|SHALL|REQUIRED|SHOULD|RECOMMENDED)\b(?!( NOT)?")/;
/** The end of a sentence, or of a table cell. */
const SENTENCE_END = /(?<=[.!?]["')]?)(?<!\b(?:e\.g|i\.e|cf|vs|Mr|Dr)\.)\s+(?![a-z]+\b(?![-A-Z]))|(?<!\S)\|(?!\S)/g;
const ITEM_MARK = /^\s*(?:[-*+o:>]|\d+\.)\s+/;
const LABEL = /^[A-Z][\w ()-]{0,30}:\s+/;
/** A line of this length was filled up by the formatter, so its paragraph goes on. */
const FULL_LINE = 55;

export function findRequirements({ blocks, anchors }: DocumentLayout, ruleLines: Set<number>): Requirement[] {
  return blocks.flatMap((block) =>
    paragraphsOf(block, ruleLines)
      .flatMap(sentencesOf)
      .map(({ text, number }) => ({ text: withoutMarkup(text, anchors), section: block.section, line: number }))
      .filter(({ text }) => KEYWORD.test(text)),
  );
}

/** The text that the sentences are cut from, as one line. */
export function runningTextOf({ blocks, anchors }: DocumentLayout, ruleLines: Set<number>): string {
  const texts = blocks.flatMap(({ kind, lines }) => lines.map((line) => proseOf(line, kind, ruleLines).text));
  return withoutMarkup(texts.join(" "), anchors);
}

function proseOf(line: DocumentLine, kind: Block["kind"], ruleLines: Set<number>): { text: string; isCode: boolean } {
  const isCode = ruleLines.has(line.number) || isComment(line);
  return { text: ((isCode ? commentOf(line) : kind === "text" ? line.text : undefined) ?? "").trimEnd(), isCode };
}

function paragraphsOf({ kind, lines }: Block, ruleLines: Set<number>): DocumentLine[][] {
  const paragraphs: DocumentLine[][] = [];
  let last = { text: "", isCode: false };
  let afterGap = true;
  for (const line of lines) {
    const { text, isCode } = proseOf(line, kind, ruleLines);
    if (text === "") {
      afterGap = true;
      continue;
    }
    // A page break, or the blank lines left where one was taken out, may cut a sentence.
    const goesOn = isCode
      ? isComment(line) && !afterGap && ![last.text, text].some((one) => /^\s*For name/.test(one))
      : !startsItem(text, last.text) && (!(afterGap || line.startsPage) || isUnfinished(last.text));
    if (goesOn && isCode === last.isCode) paragraphs.at(-1)?.push({ ...line, text });
    else paragraphs.push([{ ...line, text: text.replace(ITEM_MARK, "") }]);
    last = { text, isCode };
    afterGap = false;
  }
  return paragraphs;
}

function isUnfinished(line: string): boolean {
  return line.length >= FULL_LINE && /[^.:!?][\w,")\]-]$/.test(line) && line.trim().split(" ").length > 3;
}

function startsItem(text: string, lineBefore: string): boolean {
  return /^\s*[:|]/.test(text) || (ITEM_MARK.test(text) && /[.:;]$/.test(lineBefore));
}

function sentencesOf(paragraph: DocumentLine[]): DocumentLine[] {
  const text = paragraph.map((line) => line.text.trim()).join("\n");
  const starts = [0, ...Array.from(text.matchAll(SENTENCE_END), (gap) => gap.index + gap[0].length)];
  return starts.map((start, index) => ({
    text: text.slice(start, starts[index + 1]),
    number: paragraph[text.slice(0, start).split("\n").length - 1]?.number ?? 0,
  }));
}

/** Writes a sentence as the text format would. */
function withoutMarkup(text: string, anchors = new Map<string, string>()): string {
  const cite = (_: string, target: string) =>
    anchors.has(target) ? `Section ${anchors.get(target) ?? ""}` : `[${target}]`;
  return text
    .replace(/(?<=\w-)\n/g, "")
    .replace(/\s+/g, " ")
    .replace(/^ | \|$/g, "")
    .replace(/\{\{[!?]?([^}]+)\}\}/g, cite)
    .replace(/(?:\[\])?\(#([^)]+)\)/g, cite)
    .replace(/\*\*|`|\\(?=[*_[\]<>|])/g, "")
    .replace(LABEL, (label) => (KEYWORD.test(label) ? label : ""))
    .trim();
}
