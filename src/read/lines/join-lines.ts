// Makes content lines of a card's lines: joins what belongs to one property, and accounts for the
// lines that belong to none.

import type { Finding } from "../../diagnostics/index.js";
import {
  joinWithBreaks,
  physicalSpan,
  skipBlanks,
  spanIn,
  type CardLines,
  type Line,
  type LogicalLine,
} from "../../source/index.js";
import type { CardContext, ContentLine } from "../context.js";
import { analyseHead } from "../head/analyse-head.js";
import { holdsDataUri, joinValue, takeQuotedLines } from "./continuations.js";
import { decodeLine } from "./decode-text.js";
import { isFoldedEmptyLine, LineCursor } from "./line-cursor.js";
import { isProse, leadingName, mayRunOn, reportJunk, runOnInto } from "./stray-lines.js";

type Body = Pick<CardLines, "lines" | "agents">;

export function toContentLines(card: Body, context: CardContext): ContentLine[] {
  return new LineJoiner(card, context).run();
}

const emptyLine: Finding = {
  code: "empty-line",
  message: "a card cannot have an empty line here",
  hint: "remove it",
  rule: "contentline",
};
const doubledBreaks: Finding = {
  ...emptyLine,
  message: "every line of this card is followed by an empty one",
  hint: "remove them",
};
const emptyFold: Finding = {
  code: "empty-fold",
  message: "a folded line must hold at least one character",
  hint: "remove the line",
};

class LineJoiner {
  readonly #contents: ContentLine[] = [];
  readonly #cursor: LineCursor;
  readonly #isLegacy: boolean;
  /** The property that a line without a name would carry on. */
  #open: ContentLine | undefined;
  #emptyLines: { first: Line; count: number } | undefined;

  constructor(
    private readonly card: Body,
    private readonly context: CardContext,
  ) {
    this.#cursor = new LineCursor(card.lines, context.dialect.folding);
    this.#isLegacy = context.dialect.version === "2.1";
  }

  run(): ContentLine[] {
    const cursor = this.#cursor;
    if (cursor.doubling && !this.#isLegacy)
      this.context.report(doubledBreaks, spanIn(cursor.doubling, cursor.doubling.start, cursor.doubling.start));
    for (let line = cursor.take(); line; line = cursor.take()) {
      const unfolded = cursor.unfold(line);
      if (line.folds && !this.#isLegacy) this.#checkFolds(line);
      const content = this.#toContentLine(unfolded, line);
      if (content?.head.isStrict && (content.head.plan ?? this.#open === undefined)) this.#addProperty(content);
      else this.#addUnusual(line, unfolded, content);
    }
    this.#reportEmptyLines();
    return this.#contents;
  }

  #toContentLine(line: LogicalLine, first: Line): ContentLine | undefined {
    const { dialect, settings } = this.context;
    const head = analyseHead(line, dialect, settings.limits.parameterValues);
    if (!head) return undefined;
    const valueStart = line.start + head.cst.valueStart;
    return {
      line,
      head,
      valueStart,
      first,
      last: first,
      runOn: "",
      isValueFaulty: false,
      agent: this.card.agents?.get(first),
    };
  }

  #addProperty(asUnfolded: ContentLine): void {
    const { head, first } = asUnfolded;
    const isPlain = head.form === "plain" && !this.#mayBeForeign(head, first);
    const isWhole = isPlain && !this.#cursor.doubling && !holdsDataUri(asUnfolded);
    this.#keep(isWhole ? asUnfolded : this.#joinAndDecode(asUnfolded));
  }

  /** Whether a line may be in another character set than UTF-8. */
  #mayBeForeign({ charset }: ContentLine["head"], line: Line): boolean {
    return (
      this.#isLegacy || charset !== undefined || line.mayBeMalformed || this.context.settings.charset !== undefined
    );
  }

  #keep(content: ContentLine): void {
    if (this.#emptyLines) this.#reportEmptyLines();
    this.context.countValues(content.head.valueCount);
    this.#contents.push(content);
    this.#open = content;
  }

  #joinAndDecode(asUnfolded: ContentLine): ContentLine {
    const { first, head } = asUnfolded;
    const lines = this.#cursor.piecesOf(first);
    const joined = joinValue(lines, asUnfolded, this.#cursor, this.context);
    const mayBeForeign = lines.some((one) => this.#mayBeForeign(head, one));
    const line = mayBeForeign ? decodeLine(joined, first, head.charset, this.context) : joined;
    const content = line === asUnfolded.line ? asUnfolded : (this.#toContentLine(line, first) ?? asUnfolded);
    content.last = lines.at(-1) ?? first;
    return content;
  }

  /** Any line but a known property with a sound head. */
  #addUnusual(line: Line, unfolded: LogicalLine, content: ContentLine | undefined): void {
    const { text, start, end } = unfolded;
    const open = this.#open;
    if ((this.#isLegacy ? skipBlanks(text, start, end) : start) === end) {
      (this.#emptyLines ??= { first: line, count: 0 }).count++;
    } else if (!content?.head.isStrict && this.#addWithBrokenQuote(line, unfolded)) {
      return;
    } else if (content && !(open && isProse(content, open, this.#emptyLines !== undefined && !this.#isLegacy))) {
      this.#addProperty(content);
    } else if (open && mayRunOn(open) && (open.head.name === "NOTE" || !leadingName(unfolded))) {
      runOnInto(open, line, unfolded, this.#emptyLines?.count ?? 0, this.context);
      this.#emptyLines = undefined;
    } else {
      this.#reportEmptyLines();
      this.#open = undefined;
      (this.context.unreadNames ??= new Set()).add(leadingName(unfolded));
      reportJunk(unfolded, this.context);
    }
  }

  /** A LABEL that was written with raw line breaks inside its quotes. */
  #addWithBrokenQuote(first: Line, unfolded: LogicalLine): boolean {
    const rest = takeQuotedLines(unfolded, this.#cursor);
    if (!rest) return false;
    const decoded = (line: Line) => decodeLine(this.#cursor.unfold(line), line, undefined, this.context);
    const joined = joinWithBreaks([decoded(first), ...rest.map(decoded)]);
    const content = this.#toContentLine(joined, first);
    if (content) this.#keep({ ...content, last: rest.at(-1) ?? first });
    else reportJunk(joined, this.context);
    return true;
  }

  #reportEmptyLines(): void {
    const first = this.#emptyLines?.first;
    this.#emptyLines = undefined;
    const followsBegin = this.context.dialect.version === "3.0" && first === this.card.lines[0];
    // One with folds has had its diagnostic from them.
    if (first && !first.folds && !this.#isLegacy && !followsBegin) this.context.report(emptyLine, spanIn(first));
  }

  #checkFolds(line: Line): void {
    const { folds = [] } = line;
    for (let at = 1; at < folds.length; at += 2) {
      const mark = folds[at] ?? 0;
      const end = at + 1 < folds.length ? (folds[at + 1] ?? 0) : line.end;
      if (end - mark <= 1) this.context.report(emptyFold, physicalSpan(line, (at + 1) / 2, mark, mark, end));
    }
    if (isFoldedEmptyLine(line) && !(this.#open && mayRunOn(this.#open))) {
      this.context.report(emptyLine, spanIn(line, line.start, line.start));
    }
  }
}
