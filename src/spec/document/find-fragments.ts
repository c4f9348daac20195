// Cuts the rules out of a block. Where nothing marks ABNF as such, layout and shape tell it from prose.

import { parseRule } from "../abnf/parse-abnf.js";
import type { Block, DocumentLine } from "./layout.js";

/** One `name = …` or `name =/ …`, or something that was meant to be. */
export interface Fragment {
  name: string;
  scope: string | undefined;
  lines: DocumentLine[];
}

/** `:=` starts no ABNF rule, but whoever wrote it meant one. */
export const RULE_START = /^\s*([A-Za-z][\w-]*)\s*:{0,2}=\/?/;
const TYPE_COMMENT = /^\s*;\s*For name\s*=\s*"([^"]*)"/i;
const LABEL_BEFORE_RULE = /^\s*(ABNF|Format definition):(?=\s+[\w-]+\s+=)/i;
const NOTATION = /"[^"]*"\s*\/|\/\s*"|%[xdb][\da-f]|\d\*|\*[\d(]|\b\d+[A-Z]{2}/;

export function findFragments(block: Block, initialScope?: string): { fragments: Fragment[]; scope?: string } {
  const lines = block.lines.map((line) => ({ ...line, text: line.text.replace(LABEL_BEFORE_RULE, blankedOut) }));
  const isMarked = block.kind === "abnf";
  const fragments: Fragment[] = [];
  let scope = initialScope;
  let current: Fragment | undefined;

  for (const [index, line] of lines.entries()) {
    if (isBlank(line)) continue;
    const previous = lines[index - 1];
    const afterGap = !previous || isBlank(previous) || line.startsPage === true;
    if (isComment(line)) {
      scope = TYPE_COMMENT.exec(line.text)?.[1] ?? scope;
      if (!afterGap || line.startsPage) current?.lines.push(line);
      continue;
    }
    const inRules = isMarked || (current !== undefined && !afterGap);
    const name = nameDefinedAt(lines, index);
    const mayBeMidParagraph = previous && !isBlank(previous) && !current && (!afterGap || isTight(line.text));
    const isSetOff = isMarked || !mayBeMidParagraph || setsOff(previous, line);
    if (current && name === undefined && continues(current, line, afterGap && !isMarked)) {
      current.lines.push(line);
    } else if (name === undefined ? isMarked || (inRules && NOTATION.test(line.text)) : isSetOff) {
      const firstWord = name ?? /[\w-]+/.exec(line.text)?.[0] ?? line.text.trim();
      current = { name: firstWord, scope: /^(param|value)$/i.test(firstWord) ? scope : undefined, lines: [line] };
      fragments.push(current);
    } else {
      current = undefined;
    }
  }
  return { fragments: isMarked ? fragments : fragments.filter(looksLikeAbnf), scope };
}

function nameDefinedAt(lines: DocumentLine[], index: number): string | undefined {
  const text = lines[index]?.text ?? "";
  const below = lines[index + 1]?.text ?? "";
  // The "=" may stand on the line below a long name.
  return RULE_START.exec(/^\s*=/.test(below) ? text + below : text)?.[1];
}

/** Whether a line is introduced, indented or unmistakably ABNF. Prose may start with "x = y" by chance. */
function setsOff(previous: DocumentLine, line: DocumentLine): boolean {
  if (isComment(previous) || previous.text.trimEnd().endsWith(":")) return true;
  if (isTight(line.text)) return false;
  return indentOf(line) > indentOf(previous) + 1 || (/["%*/]/.test(line.text) && parseRule(line.text) !== undefined);
}

function continues({ lines }: Fragment, line: DocumentLine, afterGap: boolean): boolean {
  const text = fragmentText(lines);
  if (/^\s*[/=)\]]/.test(line.text) && (!afterGap || parseRule(`${text}\n${line.text}`))) return true;
  const isIndented = lines[0] !== undefined && indentOf(line) > indentOf(lines[0]);
  if (isIndented && !afterGap) return true;
  if (afterGap && !isIndented) return false;
  if (!parseRule(text)) return breaksOff(text) || (afterGap && (line.startsPage === true || /^\s*\//.test(line.text)));
  if (!afterGap) return false;
  // Plain words parse as rule names, so after a gap they continue a rule only at a page break.
  return /^\s*\/ /.test(line.text) || (line.startsPage === true && isRestOfRule(text, line));
}

function breaksOff(text: string): boolean {
  return /([/([=]|<[^>"]*)$/.test(withoutComments(text).trimEnd());
}

/** The rest of a rule may open a bracket that only a later line closes. */
function isRestOfRule(text: string, line: DocumentLine): boolean {
  return parseRule(`${text}\n${line.text}`) !== undefined || /^\s*[\d*]*["([%]/.test(line.text);
}

/** Whether "=" has no white space round it, which suggests a parameter in an example. */
function isTight(text: string): boolean {
  return /^\s*[\w-]+=(?!\/?\s)\S/.test(text);
}

/** Leaves out `TYPE=work` in an example, and `total = 8` or `sum = a + b` in a calculation. */
function looksLikeAbnf({ lines }: Fragment): boolean {
  const text = fragmentText(lines);
  const [start, name = ""] = RULE_START.exec(text) ?? [];
  if (start === undefined) return true;
  if (isTight(text)) return parseRule(text) !== undefined && (name !== name.toUpperCase() || NOTATION.test(text));
  const body = withoutComments(text.slice(start.length));
  return /^\s*$|["%<]/.test(body) || (/[a-z([]/i.test(body) && !body.includes(" + "));
}

const STRING_PROSE_OR_COMMENT = /"[^"\n]*"|<[^>]*>|;.*/g;

export function withoutComments(text: string): string {
  return text.replace(STRING_PROSE_OR_COMMENT, (token) => (token.startsWith(";") ? "" : token));
}

export function commentOf({ text }: DocumentLine): string | undefined {
  return text
    .match(STRING_PROSE_OR_COMMENT)
    ?.find((token) => token.startsWith(";"))
    ?.slice(1);
}

/** The lines, moved to the left margin. */
export function fragmentText(lines: DocumentLine[]): string {
  const margin = lines[0] ? indentOf(lines[0]) : 0;
  return lines.map((line) => line.text.slice(Math.min(margin, indentOf(line))).trimEnd()).join("\n");
}

export function isComment({ text }: DocumentLine): boolean {
  return /^\s*;/.test(text);
}

function isBlank({ text }: DocumentLine): boolean {
  return text.trim() === "";
}

function indentOf({ text }: DocumentLine): number {
  return text.search(/\S|$/);
}

function blankedOut(text: string): string {
  return " ".repeat(text.length);
}
