// Makes content lines of the lines that were not read in place: joins what belongs to one property, and accounts
// for the lines that belong to none.

import type { Finding } from "../../diagnostics/index.js";
import {
  emptyFoldsOf,
  join,
  joinWithBreaks,
  skipBlanks,
  spanIn,
  textOf,
  type CardLines,
  type Line,
  type LogicalLine,
} from "../../source/index.js";
import { decodeLine } from "../charset/decode-text.js";
import type { CardContext } from "../context.js";
import { parseHead } from "../head/parse-head.js";
import { continuesText, followsBareLineFeed, mayBeUnfinished } from "./bare-line-feeds.js";
import { contentLineOf, type ContentLine } from "./content-line.js";
import { holdsDataUri, joinValue, takeLabelLines, takeQuotedLines } from "./continuations.js";
import { reportFoldedProperty } from "./indented-properties.js";
import { isFoldedEmptyLine, LineCursor } from "./line-cursor.js";
import { withoutSplittingIndents } from "./split-characters.js";
import { isProse, leadingName, mayRunOn, reportJunk, runOnInto } from "./stray-lines.js";

type Body = Pick<CardLines, "lines" | "agents">;

export function toContentLines(card: Body, context: CardContext): ContentLine[] {
  return card.lines.length === 0 ? [] : new LineJoiner(card, context).run();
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
  readonly #allowsEmptyLines: boolean;
  /** The property that a line without a name would carry on. */
  #open: ContentLine | undefined;
  #emptyLines: { first: Line; count: number; to: number } | undefined;

  constructor(
    private readonly card: Body,
    private readonly context: CardContext,
  ) {
    this.#cursor = new LineCursor(card.lines, context.dialect.folding);
    this.#allowsEmptyLines = context.dialect.emptyLines === "anywhere";
  }

  run(): ContentLine[] {
    const cursor = this.#cursor;
    if (cursor.doubling && !this.#allowsEmptyLines)
      this.context.report(doubledBreaks, spanIn(cursor.doubling, cursor.doubling.start, cursor.doubling.start));
    for (let line = cursor.take(); line; line = cursor.take()) {
      // Empty lines end at the lines after them that were read in place.
      if (this.#emptyLines?.to !== line.from) this.#reportEmptyLines();
      const unfolded = cursor.unfold(line);
      if (line.folds && !this.#allowsEmptyLines) this.#checkFolds(line);
      const content = this.#toContentLine(unfolded, line);
      if (this.#open && continuesText(this.#open, line, content, this.context))
        this.#runOn(this.#open, line, unfolded, true);
      else if (content?.head.isStrict && (content.head.plan ?? this.#open === undefined)) this.#addProperty(content);
      else this.#addUnusual(line, unfolded, content);
    }
    this.#reportEmptyLines();
    return this.#contents;
  }

  #toContentLine(line: LogicalLine, first: Line): ContentLine | undefined {
    const { dialect, settings } = this.context;
    const head = line.end > line.start ? parseHead(line, dialect, settings.limits.parameterValues) : undefined;
    return head && contentLineOf(line, head, first, this.card.agents?.get(first));
  }

  #addProperty(asUnfolded: ContentLine): void {
    const { head, first } = asUnfolded;
    if (first.folds) reportFoldedProperty(first, head.name, this.context);
    const isPlain = head.form === "plain" && !this.#mayBeForeign(head, first);
    const isWhole = isPlain && !this.#cursor.doubling && !holdsDataUri(asUnfolded);
    this.#keep(isWhole ? asUnfolded : this.#joinAndDecode(asUnfolded));
  }

  /** Whether a line may be in another character set than UTF-8. */
  #mayBeForeign({ charset }: ContentLine["head"], line: Line): boolean {
    return (
      this.context.dialect.hasCharsets ||
      charset !== undefined ||
      line.mayBeMalformed ||
      textOf(line).includes("\x1B") ||
      this.context.settings.charset !== undefined
    );
  }

  #keep(content: ContentLine): void {
    if (this.#emptyLines) this.#reportEmptyLines();
    this.context.countValues(content.head.valueCount);
    this.#contents.push(content);
    this.#open = content;
  }

  #joinAndDecode(asUnfolded: ContentLine, lines = this.#cursor.piecesOf(asUnfolded.first)): ContentLine {
    const { first, head } = asUnfolded;
    const whole = joinValue(lines, asUnfolded, this.#cursor, this.context);
    const joined = asUnfolded.last === first ? withoutSplittingIndents(lines, whole, head, this.context) : whole;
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
    if ((this.#allowsEmptyLines ? skipBlanks(text, start, end) : start) === end) {
      this.#emptyLines = {
        first: this.#emptyLines?.first ?? line,
        count: (this.#emptyLines?.count ?? 0) + 1,
        to: line.to,
      };
    } else if (
      !content?.head.isStrict &&
      (this.#addWithBrokenQuote(line, unfolded) || this.#addWithBrokenLabel(line, unfolded))
    ) {
      return;
    } else if (content && !(open && isProse(content, open, this.#followsOddBreak(line, open)))) {
      this.#addProperty(content);
    } else if (open && mayRunOn(open) && (open.head.name === "NOTE" || !leadingName(unfolded))) {
      this.#runOn(open, line, unfolded, content?.head.isStrict === true && followsBareLineFeed(line, this.context));
    } else {
      this.#reportEmptyLines();
      this.#open = undefined;
      (this.context.unreadNames ??= new Set()).add(leadingName(unfolded));
      reportJunk(unfolded, this.context);
    }
  }

  /** Whether an empty line or a line end that the version does not allow stands before it. */
  #followsOddBreak(line: Line, open: ContentLine): boolean {
    return (
      (this.#emptyLines !== undefined && !this.#allowsEmptyLines) ||
      (followsBareLineFeed(line, this.context) && mayBeUnfinished(open))
    );
  }

  /** With `needsLineFeed`, it is only the bare LF before the line that makes it part of the value. */
  #runOn(open: ContentLine, line: Line, unfolded: LogicalLine, needsLineFeed: boolean): void {
    const emptyLines = this.#emptyLines?.count ?? 0;
    if (needsLineFeed)
      for (let back = emptyLines; back >= 0; back--)
        (this.context.valueBreaks ??= []).push(line.from - this.context.environment.offset - back - 1);
    runOnInto(open, line, unfolded, emptyLines, this.context);
    this.#emptyLines = undefined;
  }

  /** Samsung breaks the quoted-printable of a label as it does that of a value. */
  #addWithBrokenLabel(first: Line, unfolded: LogicalLine): boolean {
    const rest = takeLabelLines(unfolded, this.#cursor);
    if (!rest) return false;
    const { folding } = this.context.dialect;
    const joined = join([first, ...rest], folding, { from: 0, folding, softBreaks: true });
    const content = this.#toContentLine(joined, first);
    if (content) this.#keep(this.#joinAndDecode({ ...content, last: rest.at(-1) ?? first }, [first, ...rest]));
    else reportJunk(joined, this.context);
    return true;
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
    const followsBegin = this.context.dialect.emptyLines === "after BEGIN" && first === this.card.lines[0];
    // One with folds has had its diagnostic from them.
    if (first && !first.folds && !this.#allowsEmptyLines && !followsBegin)
      this.context.report(emptyLine, spanIn(first));
  }

  #checkFolds(line: Line): void {
    for (const span of emptyFoldsOf(line)) this.context.report(emptyFold, span);
    if (isFoldedEmptyLine(line) && !(this.#open && mayRunOn(this.#open))) {
      this.context.report(emptyLine, spanIn(line, line.start, line.start));
    }
  }
}
