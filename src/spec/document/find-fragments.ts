// Cuts out of a block whatever is laid out as a rule. `select-rules.ts` then says which of these are rules.

import { parseRule } from "../abnf/parse-abnf.js";
import { continuesAfterGap, continuesDirectly } from "./continuation.js";
import { indentOf, isBlank, unfolded, type Block, type DocumentLine } from "./layout.js";
import { isComment, isTight, NOTATION, RULE_START } from "./notation.js";

/** One `name = …` or `name =/ …`, or something that was meant to be. */
export interface Fragment {
  name: string;
  scope: string | undefined;
  section: string | undefined;
  /** With the comments within and below it. */
  lines: DocumentLine[];
  /** The comments above it. */
  heading: DocumentLine[];
  /** Whether the document marks it as ABNF. */
  isMarked: boolean;
  /** Whether the words above it announce a grammar. */
  isAnnounced: boolean;
  /** The fragment above it, if no prose stands between them. */
  follows: Fragment | undefined;
}

const TYPE_COMMENT = /^\s*;\s*For name\s*=\s*"([^"]*)"/i;
const LABEL_OR_MARKER = /^\s*(ABNF|Format definition|Syntax):(?=\s+[\w-]+\s+=)|^\s*<CODE (BEGINS|ENDS)>.*/i;
/** A change bar in the margin, or the bullet before a rule. */
const MARGIN = /^\|(?= {2}|$)|^\s*[o*+|>-](?=\s+[A-Za-z][\w-]*\s+=\/?\s)/;
const ANNOUNCEMENT = /\b(A?BNF|grammar|syntax|notation)\b.*:\s*$|^\W*ABNF\W*$/i;

export function findFragments(blocks: Block[]): Fragment[] {
  let scope: string | undefined;
  return blocks.flatMap((block, index) => {
    if (block.section !== blocks[index - 1]?.section) scope = undefined;
    const cutter = new Cutter(block, scope);
    if (block.kind !== "code") cutter.cut();
    scope = cutter.scope;
    return cutter.fragments;
  });
}

class Cutter {
  readonly fragments: Fragment[] = [];
  readonly #lines: DocumentLine[];
  readonly #isMarked: boolean;
  #current: Fragment | undefined;
  /** The comments since the last line of anything else. */
  #comments: DocumentLine[] = [];
  #lastProse = "";

  constructor(
    private readonly block: Block,
    public scope: string | undefined,
  ) {
    const blankedOut = (text: string) => " ".repeat(text.length);
    this.#lines = unfolded(block.lines).map((line) => ({
      ...line,
      text: line.text.replace(MARGIN, blankedOut).replace(LABEL_OR_MARKER, blankedOut),
    }));
    this.#isMarked = block.kind === "abnf";
  }

  cut(): void {
    for (const [index, line] of this.#lines.entries()) {
      if (isComment(line)) {
        this.scope = TYPE_COMMENT.exec(line.text)?.[1] ?? this.scope;
        this.#comments.push(line);
      } else if (!isBlank(line)) {
        this.#take(line, index);
      }
    }
    this.#current?.lines.push(...this.#comments);
  }

  #take(line: DocumentLine, index: number): void {
    const current = this.#current;
    const name = this.#nameDefinedAt(index);
    const heading = name === undefined ? [] : this.#takeHeading(index);
    const afterGap = this.#hasGapAbove(index);
    const isContinuation = current && name === undefined && this.#continues(current, index, afterGap);
    current?.lines.push(...this.#comments);
    this.#comments = [];

    if (isContinuation) {
      current.lines.push(line);
    } else if (
      this.#isMarked ||
      (name ? this.#isSetOff(line, index) : current && !afterGap && NOTATION.test(line.text))
    ) {
      const firstWord = name ?? /[\w-]+/.exec(line.text)?.[0] ?? line.text.trim();
      this.#current = {
        name: firstWord,
        scope: /^(param|value)$/i.test(firstWord) ? this.scope : undefined,
        section: this.block.section,
        lines: [line],
        heading,
        isMarked: this.#isMarked,
        isAnnounced: !current && ANNOUNCEMENT.test(this.#lastProse),
        follows: current,
      };
      this.fragments.push(this.#current);
    } else {
      this.#current = undefined;
      this.#lastProse = line.text;
    }
  }

  #continues({ lines }: Fragment, index: number, afterGap: boolean): boolean {
    const paragraph = this.#paragraphAt(index);
    const [line] = paragraph;
    if (line && (!afterGap || this.#isMarked) && continuesDirectly(lines, line)) return true;
    return afterGap && continuesAfterGap(lines, paragraph);
  }

  /** The first lines of a paragraph, which are enough to tell prose. */
  #paragraphAt(start: number): DocumentLine[] {
    const paragraph = this.#lines.slice(start, start + 3);
    const end = paragraph.findIndex(
      (line, at) =>
        at > 0 && (isBlank(line) || line.startsPage === true || this.#nameDefinedAt(start + at) !== undefined),
    );
    return end < 0 ? paragraph : paragraph.slice(0, end);
  }

  /** The comments that stand directly above a rule, and are not indented as part of the one before. */
  #takeHeading(index: number): DocumentLine[] {
    const [first] = this.#current?.lines ?? [];
    if (!first) return this.#comments.splice(0);
    const heads = (line: DocumentLine | undefined) => line && isComment(line) && indentOf(line) <= indentOf(first);
    let count = 0;
    while (heads(this.#lines[index - count - 1])) count++;
    return this.#comments.splice(this.#comments.length - count);
  }

  /** A gap above comments parts a line from the rule as much as one below them. */
  #hasGapAbove(index: number): boolean {
    const above = this.#lines.slice(Math.max(index - this.#comments.length - 1, 0), index + 1);
    return index === 0 || above.some((line, at) => isBlank(line) || (at > 0 && line.startsPage === true));
  }

  #nameDefinedAt(index: number): string | undefined {
    const text = this.#lines[index]?.text ?? "";
    const below = this.#lines[index + 1]?.text ?? "";
    // The "=" may stand on the line below a long name.
    return RULE_START.exec(/^\s*:?=/.test(below) ? text + below : text)?.[1];
  }

  /** Whether a line is introduced, indented or unmistakably ABNF. A line of prose may start with "x = y" by chance. */
  #isSetOff(line: DocumentLine, index: number): boolean {
    const previous = this.#lines[index - 1];
    if (this.#current || !previous || isBlank(previous)) return true;
    if (isComment(previous) || previous.text.trimEnd().endsWith(":")) return true;
    if (isTight(line.text)) return false;
    if (line.startsPage || indentOf(line) > indentOf(previous) + 1) return true;
    return /["%*/]/.test(line.text) && parseRule(line.text) !== undefined;
  }
}
