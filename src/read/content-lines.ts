// Makes content lines of a card's lines: joins what belongs to one property, and accounts for the
// lines that belong to none.

import { tolerant } from "../../generated/tolerant.js";
import { quote } from "../diagnostics/wording.js";
import { isExtensionName, isFrameName, registeredProperties } from "../model/registry.js";
import { skipBlanks } from "../source/characters.js";
import type { CardLines } from "../source/cut-cards.js";
import { forEachPhysicalLine, physicalSpan, spanIn, textOf, type Line, type LogicalLine } from "../source/line.js";
import { join, softBreakIn, unfold } from "../source/unfold.js";
import { analyseHead } from "./analyse-head.js";
import type { CardContext, ContentLine } from "./context.js";
import { decodeLine } from "./decode-text.js";
import { expectedAt } from "./syntax-findings.js";

type Body = Pick<CardLines, "lines" | "agents">;

export function toContentLines(card: Body, context: CardContext): ContentLine[] {
  return new LineJoiner(card, context).run();
}

class LineJoiner {
  readonly #contents: ContentLine[] = [];
  #next = 0;
  /** The property that a line without a name would carry on. */
  #open: ContentLine | undefined;
  #emptyLines: { first: Line; count: number } | undefined;

  constructor(
    private readonly card: Body,
    private readonly context: CardContext,
  ) {}

  run(): ContentLine[] {
    for (let line = this.#take(); line; line = this.#take()) {
      const logical = unfold(line, this.context.dialect.folding);
      if (line.folds) this.#checkFolds(line);
      const content = this.#toContentLine(logical, line);
      if (content && !this.#isProse(content)) this.#addProperty(content);
      else if (this.#isEmpty(logical)) (this.#emptyLines ??= { first: line, count: 0 }).count++;
      else this.#addStrayLine(line, logical);
    }
    this.#reportEmptyLines();
    return this.#contents;
  }

  get #isLegacy(): boolean {
    return this.context.dialect.version === "2.1";
  }

  #isEmpty({ text, start, end }: LogicalLine): boolean {
    return (this.#isLegacy ? skipBlanks(text, start, end) : start) === end;
  }

  #peek(): Line | undefined {
    return this.#next < this.card.lines.length ? this.card.lines[this.#next] : undefined;
  }

  #take(): Line | undefined {
    const line = this.#peek();
    this.#next++;
    return line;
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
    if (this.#emptyLines) this.#reportEmptyLines();
    const { head, first } = asUnfolded;
    const isPlain = head.form === "plain" && !first.mayBeMalformed && !this.#isLegacy;
    const content = isPlain ? asUnfolded : this.#joinAndDecode(asUnfolded);
    this.#contents.push(content);
    this.#open = head.form === "base64" ? undefined : content;
  }

  #joinAndDecode(asUnfolded: ContentLine): ContentLine {
    const { first, head } = asUnfolded;
    const lines: [Line, ...Line[]] = [first];
    const line = decodeLine(this.#joinValue(lines, asUnfolded), first, head.charset, this.context);
    const content = line === asUnfolded.line ? asUnfolded : (this.#toContentLine(line, first) ?? asUnfolded);
    content.last = lines[lines.length - 1] ?? first;
    return content;
  }

  /** Adds the lines that continue an encoded value to `lines`. */
  #joinValue(lines: [Line, ...Line[]], { line: unfolded, head }: ContentLine): LogicalLine {
    const { folding } = this.context.dialect;
    const from = head.cst.valueStart;
    if (head.form === "quoted-printable") {
      this.#takeSoftLines(lines, unfolded);
      return join(lines, folding, { from, folding, softBreaks: true });
    }
    if (head.form === "base64") this.#takeBase64Lines(lines, unfolded);
    const holdsNoSpace = head.form === "base64" || head.name === "URL" || head.valueType === "uri";
    const isTrimmed = lines.length > 1 || (this.#isLegacy && holdsNoSpace && lines[0].folds);
    return isTrimmed ? join(lines, folding, { from, folding: "trim", softBreaks: false }) : unfolded;
  }

  #takeSoftLines(lines: [Line, ...Line[]], unfolded: LogicalLine): void {
    for (let last = unfolded; ;) {
      const softBreak = softBreakIn(last.text, last.start, last.end);
      if (softBreak < 0) return;
      const next = this.#peek();
      if (!next || startsWithPlainName(next)) {
        const message = `the value ends with a soft break, but ${next ? "the next line is a property" : "the card ends"}`;
        if (this.#isLegacy)
          this.context.report(
            { code: "dangling-soft-break", message, hint: 'remove the "="' },
            spanIn(last, softBreak, softBreak + 1),
          );
        return;
      }
      this.#next++;
      lines.push(next);
      last = unfold(next, "keep");
      // In 3.0 the ENCODING is the error. To 4.0 it is only an unknown parameter.
      if (lines.length === 2 && this.context.dialect.version === "4.0") {
        this.context.report(
          {
            code: "invalid-encoding",
            message: "vCard 4.0 has no soft line breaks",
            hint: "write the value as plain UTF-8",
          },
          spanIn(last),
        );
      }
    }
  }

  #takeBase64Lines(lines: [Line, ...Line[]], unfolded: LogicalLine): void {
    for (let next = this.#peek(); next && this.#continuesBase64(); next = this.#peek()) {
      this.#next++;
      lines.push(next);
    }
    const next = this.#peek();
    const [, second] = lines;
    const last = lines[lines.length - 1] ?? lines[0];
    if (
      this.#isLegacy &&
      (!next || skipBlanks(next.text, next.start, next.end) < next.end) &&
      !endsWithBlankFold(last)
    ) {
      const { end } = spanIn(last === lines[0] ? unfolded : unfold(last, "keep"));
      this.context.report(
        { code: "unterminated-base64", message: "base64 must be followed by an empty line", rule: "base64" },
        { start: end, end },
      );
    } else if (second && !this.#isLegacy) {
      const message = "this line of base64 is not folded onto the one before it";
      this.context.report(
        { code: "unescaped-line-break", message, hint: "start each line with one space" },
        spanIn(unfold(second, "keep")),
      );
    }
  }

  /** Some programs indent no line of base64, and some put an empty line between any two. */
  #continuesBase64(): boolean {
    const [next, after] = this.card.lines.slice(this.#next, this.#next + 2);
    return isBase64(next) || (next !== undefined && next.end === next.start && isBase64(after));
  }

  /** Whether a line that has a colon is still more likely the next line of a note than a property. */
  #isProse({ head: { name, isStrict } }: ContentLine): boolean {
    const open = this.#open;
    if (!open || (isStrict && open.runOn === "") || !mayRunOn(open) || isPlainName(name)) return false;
    return open.runOn !== "" || name.includes(" ");
  }

  #addStrayLine(line: Line, unfolded: LogicalLine): void {
    const { context } = this;
    const open = this.#open;
    const [word = ""] = textOf(unfolded).split(/[ ;]/, 1);
    if (open && mayRunOn(open) && !registeredProperties.has(word)) {
      const decoded = decodeLine(unfolded, line, open.head.charset, context);
      if (open.runOn === "") {
        const hint = this.#isLegacy
          ? "encode the line break in quoted-printable"
          : "write a line break in a value as \\n";
        context.report(
          {
            code: "unescaped-line-break",
            message: `the value of ${quote(open.head.name)} runs on into this line`,
            hint,
            rule: "contentline",
          },
          spanIn(unfolded),
        );
      }
      const isFolded = unfolded.end > unfolded.start && line.folds?.[0] === line.start;
      open.runOn += "\n".repeat((this.#emptyLines?.count ?? 0) + 1 + Number(isFolded)) + textOf(decoded);
      open.last = line;
      this.#emptyLines = undefined;
      return;
    }
    this.#reportEmptyLines();
    this.#open = undefined;
    const { text, start, end } = unfolded;
    const failure = context.dialect.grammar.line.explain(text, start, end);
    const isNameless = textOf(unfolded).includes(":");
    const message = `${quote(textOf(unfolded))} has no ${isNameless ? "property name" : "colon"}, and is not part of the card`;
    const expected = expectedAt(failure, "line");
    context.report(
      { code: isNameless ? "invalid-name" : "missing-colon", message, rule: "contentline", expected },
      spanIn(unfolded, failure.offset),
    );
  }

  #reportEmptyLines(): void {
    const first = this.#emptyLines?.first;
    this.#emptyLines = undefined;
    const followsBegin = this.context.dialect.version === "3.0" && first === this.card.lines[0];
    if (!first || first.folds || this.#isLegacy || followsBegin) return;
    this.context.report(
      { code: "empty-line", message: "a card cannot have an empty line here", hint: "remove it", rule: "contentline" },
      spanIn(first),
    );
  }

  #checkFolds(line: Line): void {
    if (this.#isLegacy) return;
    forEachPhysicalLine(line, (start, end, index) => {
      if (index === 0 || end - start > 1) return;
      this.context.report(
        { code: "empty-fold", message: "a folded line must hold at least one character", hint: "remove the line" },
        physicalSpan(line, index, start, start, end),
      );
    });
    if (line.folds?.[0] === line.start && line.end - line.start > 3 && !this.#mayCarryOn()) {
      this.context.report(
        { code: "empty-line", message: "an empty line cannot be folded", hint: "remove it" },
        spanIn(line, line.start, line.start),
      );
    }
  }

  #mayCarryOn(): boolean {
    return this.#open !== undefined && mayRunOn(this.#open);
  }
}

/** The properties whose text people write on several lines. Junk after a phone number is no part of it. */
function mayRunOn({ head: { name } }: ContentLine): boolean {
  return name === "NOTE" || name === "LABEL" || name === "ADR" || name.startsWith("X-");
}

function isPlainName(name: string): boolean {
  return registeredProperties.has(name) || isFrameName(name) || isExtensionName(name);
}

/** Whether a line starts with an upper-case known or X- name, perhaps in a group, and then `;` or `:`. */
function startsWithPlainName({ text, start, end }: Line): boolean {
  const name = tolerant.leading_name.parse(text, start, end);
  return name !== undefined && (name.startsWith("X-") || registeredProperties.has(name) || isFrameName(name));
}

function isBase64(line: Line | undefined): boolean {
  if (!line) return false;
  const { text, start, end } = unfold(line, "keep");
  return Boolean(
    tolerant.base64.parse(text, start, end)?.trim() || (end > start && text.slice(start, end).trim().startsWith("=")),
  );
}

function endsWithBlankFold({ text, end, folds }: Line): boolean {
  const mark = folds?.at(-1);
  return mark !== undefined && skipBlanks(text, mark, end) === end;
}
