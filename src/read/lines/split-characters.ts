// Some programs indent the further lines of a value where the version takes the indent as data. If one indent falls
// inside a character, none of them is data.

import {
  charsetOfLabel,
  decodeQuotedPrintable,
  encodeWithStrays,
  join,
  NON_ASCII,
  physicalSpan,
  skipBlanks,
  UTF8,
  type Line,
  type LogicalLine,
} from "../../source/index.js";
import { countCharacters, evidenceOf } from "../charset/choose-charset.js";
import type { CardContext } from "../context.js";
import type { Head } from "../head/head.js";
import { splitCharacter } from "../syntax-findings.js";

/** `joined` without its indents, if that makes a character whole. */
export function withoutSplittingIndents(
  lines: [Line, ...Line[]],
  joined: LogicalLine,
  { form, cst, charset }: Head,
  context: CardContext,
): LogicalLine {
  const { folding } = context.dialect;
  const softBreaks = form === "quoted-printable";
  const folded = lines.find((line) => line.folds);
  if (!folded) return joined;
  const mayHaveBytes = (context.isFromBytes && NON_ASCII.test(joined.text)) || joined.text.includes("\x1B");
  if (!(softBreaks || (folding === "keep" && mayHaveBytes))) return joined;

  const indents = lines.flatMap(({ text, folds = [], end }) =>
    folds.filter((_, at) => at % 2 === 1).map((mark) => skipBlanks(text, mark, end) - mark),
  );
  const indent = indents.reduce((a, b) => Math.min(a, b));
  const closed = join(lines, folding, { from: cst.valueStart, folding, softBreaks, indent });
  const bytesOf = ({ text }: LogicalLine) =>
    softBreaks ? decodeQuotedPrintable(text.slice(cst.valueStart)) : encodeWithStrays(text);
  const [before, after] = [bytesOf(joined), bytesOf(closed)];
  const named = charsetOfLabel(charset) ?? context.settings.charset ?? evidenceOf(context).namedCharsets[0];
  // Where another character set is named, only whole UTF-8 shows that the name is stale.
  const mendsUtf8 = UTF8.decode(before) === undefined && UTF8.decode(after) !== undefined;
  const isMended = mendsUtf8 || (named && countCharacters(after, named).faulty < countCharacters(before, named).faulty);
  if (!isMended) return joined;
  // Decoding reports raw UTF-8 that a fold has split.
  if (mendsUtf8 && !softBreaks) return closed;
  const mark = folded.folds?.[1] ?? 0;
  context.report({ ...splitCharacter, severity: "warning" }, physicalSpan(folded, 1, mark, mark, mark + indent));
  return closed;
}
