// What a piece of text looks like, before it is known to be a rule and so before the parser of ABNF can say.

import { indentOf, type DocumentLine } from "./layout.js";

/** `::=` starts no rule that is read, but it may be a slip in one. */
export const RULE_START = /^\s*([A-Za-z][\w-]*)\s*:{0,2}=\/?/;

/** What only a grammar has: a choice of strings, a numeric value, or a repeat count. */
export const NOTATION = /"[^"]*"\s*[/|]|[/|]\s*"|%[xdb][\da-fA-F]|(?<![\w)])\d*[*#]\d*[a-zA-Z(["<]|\b\d+[A-Z]{2}/;

const STRING_PROSE_OR_COMMENT = /"[^"\n]*"|<(?:<">| ">"|[^>])*>|;.*/g;

/** Words that hold an English sentence together, and that hardly name a rule. */
const LINK_WORDS =
  "the|of|is|are|was|be|has|and|or|not|that|which|this|if|when|where|in|an|as|it|than|means|per|plus|minus|times";
const SENTENCE = new RegExp(
  `(?<!\\S)(?:(?:${LINK_WORDS})\\s+[a-z"]|[a-z]+,?\\s+(?:${LINK_WORDS})(?!\\S))|[a-z]{2}\\.(?!\\S)`,
  "i",
);

/** RELAX NG, CDDL and ASN.1. */
const SCHEMA = /\b(element|attribute)\s+[\w:*-]+\s*\{|\bxsd:|=\s*(list\s*|SEQUENCE\s*|CHOICE\s*)?\{/;

export function withoutComments(text: string): string {
  return text.replace(STRING_PROSE_OR_COMMENT, (token) => (token.startsWith(";") ? "" : token));
}

/** The names and operators alone: comments are gone, and each string or prose value is `""`. */
export function skeletonOf(text: string): string {
  return text
    .replace(STRING_PROSE_OR_COMMENT, (token) => (token.startsWith(";") ? "" : '""'))
    .replace(/<[a-z][^]*/i, '""');
}

export function hasOpenProse(text: string): boolean {
  return text.replace(STRING_PROSE_OR_COMMENT, "").includes("<");
}

/** Plain words parse as rule names, so the parser cannot tell a sentence from a sequence. */
export function isSentence(text: string): boolean {
  return SENTENCE.test(skeletonOf(text));
}

export function isSchema(text: string): boolean {
  return SCHEMA.test(skeletonOf(text));
}

/** Whether "=" has no white space round it, which suggests a parameter in an example. */
export function isTight(text: string): boolean {
  return /^\s*[\w-]+=(?!\/?\s)\S/.test(text);
}

export function commentOf({ text }: DocumentLine): string | undefined {
  return text
    .match(STRING_PROSE_OR_COMMENT)
    ?.find((token) => token.startsWith(";"))
    ?.slice(1);
}

export function isComment({ text }: DocumentLine): boolean {
  return /^\s*;/.test(text);
}

/** The lines as one text, moved to the left margin. */
export function textOf(lines: DocumentLine[]): string {
  const margin = lines[0] ? indentOf(lines[0]) : 0;
  return lines.map((line) => line.text.slice(Math.min(margin, indentOf(line))).trimEnd()).join("\n");
}
