// Decides where a rule ends. RFC 5234 ends it at an empty line, but published RFCs do not keep to that.

import { isStartOfRule, parseRule } from "../abnf/parse-abnf.js";
import { indentOf, type DocumentLine } from "./layout.js";
import { hasOpenProse, isComment, isSentence, RULE_START, skeletonOf, textOf } from "./notation.js";

const ELEMENTS_AND_OPERATORS = /^[\w\s"()[\]/|*#%.-]*$/;
const TABLE_ROW = /^\s*\|.*\|\s*$/;
const MORE_THAN_NAMES = /["()[\]/|*#%]/;

/** Whether a line belongs to the rule directly above it. */
export function continuesDirectly(rule: DocumentLine[], line: DocumentLine): boolean {
  if (/^\s*[/|=)\]]/.test(line.text) || indentOf(line) > marginOf(rule)) return true;
  return isOpen(textOf(rule)) && (breaksOff(textOf(rule)) || looksLikeElements(line.text));
}

/** Whether a paragraph belongs to the rule that an empty line or a page break parts it from. */
export function continuesAfterGap(rule: DocumentLine[], paragraph: DocumentLine[]): boolean {
  const [line] = paragraph;
  const [text, rest] = [textOf(rule), textOf(paragraph)];
  if (!line || TABLE_ROW.test(line.text)) return false;
  const joined = `${text}\n${rest}`;
  const isIndented = indentOf(line) > marginOf(rule);
  if (hasOpenProse(text)) return isIndented && (rest.includes(">") || line.startsPage === true);
  if (/^\s*[/|=)\]]/.test(line.text) && isStartOfRule(`${text}\n${line.text}`)) return true;
  // Notation in the column of the rule's body is part of it even if it has a fault, which is then reported.
  const hasNotation = MORE_THAN_NAMES.test(skeletonOf(rest));
  const isInBody = isIndented && indentOf(line) >= bodyColumnOf(rule) - 1;
  if (!looksLikeElements(rest)) return isInBody && /^[/(["%]/.test(rest) && !isSentence(rest);
  if (isOpen(text)) return indentOf(line) >= marginOf(rule) || hasNotation;
  if (isInBody) return hasNotation || isStartOfRule(joined) || !parseRule(text);
  return isIndented && (hasNotation || line.startsPage === true) && isStartOfRule(joined);
}

function looksLikeElements(text: string): boolean {
  return ELEMENTS_AND_OPERATORS.test(skeletonOf(text)) && !isSentence(text);
}

/** Whether more must follow. A rule with a fault further up has its brackets counted all the same. */
function isOpen(text: string): boolean {
  const skeleton = skeletonOf(text);
  return breaksOff(text) || skeleton.split(/[([]/).length > skeleton.split(/[)\]]/).length;
}

function breaksOff(text: string): boolean {
  return /[/|([=]$/.test(skeletonOf(text).trimEnd()) || hasOpenProse(text);
}

function marginOf([first]: DocumentLine[]): number {
  return first ? indentOf(first) : 0;
}

/** Where the elements start: after the "=", or further left if the rule's other lines do. */
function bodyColumnOf([first, ...others]: DocumentLine[]): number {
  const afterEquals = RULE_START.exec(first?.text ?? "")?.[0].length ?? Infinity;
  return Math.min(afterEquals, ...others.filter((line) => !isComment(line)).map(indentOf));
}
