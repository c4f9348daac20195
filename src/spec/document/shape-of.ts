// What a `name = …` is, as far as its own text shows.

import { isSchema, isSentence, isTight, NOTATION, RULE_START, skeletonOf, withoutComments } from "./notation.js";

/** `prose` also stands for sums and settings. */
export type Shape = "rule" | "unclear" | "prose" | "schema";

const SIGNS_OF_ARITHMETIC = [
  /[\w)\]]\s+[-+*^]\s+[\w(]/, // a - b
  /[\w)\]][+^][\w(]|[a-z)]\*[\da-z(]|==/, // a+b
  /\s\/\s+\d+(?![\w*#])/, // a / 2
  /(?<![\w*#%.-])\d+ \(?[a-z]{2}/, // 42 characters
  /\b0x[\dA-F]/i,
  /\([^)]*,/, // max(a, b)
  /^[^a-z([]+$/i, // 65535
];

/** An option, or a repeat that is not also a product, as `2*MSS` is. */
const OPTION_OR_REPEAT = /\[|(?<![\w)])(1?\*|\d*#|\d+\*\d)/;

export function shapeOf(text: string, parses: boolean): Shape {
  if (isSchema(text)) return "schema";
  const body = withoutComments(text).replace(RULE_START, "").trim();
  const skeleton = skeletonOf(body);
  // Prose that runs on from a rule is a fault in that rule.
  const [firstLine = ""] = body.split("\n");
  if (isSentence(NOTATION.test(firstLine) ? firstLine : body)) return "prose";
  const hasTerminal = /""|%[xdb]/i.test(skeleton);
  if (!hasTerminal && SIGNS_OF_ARITHMETIC.some((sign) => sign.test(skeleton))) return "prose";

  // A parameter, an attribute or a line of SDP in an example.
  if (isTight(text) && !(parses && NOTATION.test(body)))
    return parses && !/^[A-Z-]+=|^[a-z]=/.test(text) ? "unclear" : "prose";
  // A statement of a program, or of ASN.1.
  if (/^.*\S;$|^\S+\s*::=/.test(text) && !NOTATION.test(body)) return "prose";
  if (body === '""') return "unclear";
  const isIncrement = /^\S+\s*=\//.test(text);
  return hasTerminal || (parses && (isIncrement || OPTION_OR_REPEAT.test(skeleton))) ? "rule" : "unclear";
}
