// The way that nearly every line takes: from the input, through the productions of its head and its value, to its
// property. No production takes a line break, so the parser itself finds where the line ends. A line that needs more
// than that is left to the scanner, and joined or recovered once its card has ended.

import { tolerant } from "../../../generated/parsers.js";
import { state } from "../../../generated/runtime.js";
import type { Property } from "../../model/index.js";
import {
  emptyFoldsOf,
  isBlank,
  NON_ASCII,
  unfold,
  type CardLines,
  type Line,
  type LineScanner,
} from "../../source/index.js";
import { ignoreFindings } from "../../values/index.js";
import { dialects, type Dialect } from "../dialects.js";
import type { Head } from "../head/head.js";
import { strictHeadAt } from "../head/parse-head.js";
import type { Settings } from "../options.js";
import { toProperty } from "../value/read-property.js";
import { inRegisteredType } from "../value/read-value.js";
import type { ValueReader } from "../value/value-reader.js";
import { contentLineOf, type ContentLine } from "./content-line.js";
import { firstIndentedProperty } from "./indented-properties.js";

/** Properties that stood on consecutive lines, the first of them on line `number`. */
export interface Stretch {
  readonly number: number;
  readonly properties: Property[];
  /** Only for `check`, whose rules may point into any line. */
  readonly contents: ContentLine[];
}

/** Reads the conforming lines of one card. */
export class InPlaceReader {
  /** Set once VERSION has been read. Nothing is read in place unless that comes first. */
  dialect: Dialect | undefined;
  readonly stretches: Stretch[] = [];
  parameterValues = 0;
  /** Where in the input it stops. A card that is no longer than this is past no limit, so nothing is counted here. */
  readonly #horizon: number;
  /** The same in the segment, or the end of that. */
  #end = 0;

  constructor(
    private readonly card: CardLines,
    private readonly scanner: LineScanner,
    private readonly settings: Settings,
  ) {
    const { cardSize, properties, values } = settings.limits;
    this.#horizon = card.first.from + Math.min(cardSize, properties, values);
  }

  /** Reads as many lines as it can from where the scanner stands, and gives how many physical lines those were. */
  read(): number {
    const { scanner } = this;
    const { number } = scanner;
    if (!scanner.isAtPlainLine() || this.settings.charset) return 0;
    this.#end = Math.min(scanner.text.length, scanner.at + this.#horizon - scanner.offset);
    if (this.dialect) this.#readProperties(this.#headAt(scanner.at, this.dialect), this.dialect);
    else if (this.card.lines.length === 0) this.#readVersion();
    return scanner.number - number;
  }

  #readVersion(): void {
    const { scanner } = this;
    const version = tolerant.plain_version.match(scanner.text, scanner.at, this.#end);
    const next = scanner.lineAfter(state.at);
    const head = next < 0 ? undefined : this.#headAt(next, dialects[version]);
    if (!head?.startsProperty) return;
    scanner.passLine(next);
    this.#readProperties(head, (this.dialect = dialects[version]));
  }

  #readProperties(first: Head | undefined, dialect: Dialect): void {
    const { scanner } = this;
    const { text } = scanner;
    const stretch: Stretch = { number: scanner.number, properties: [], contents: [] };
    for (let head = first; head?.plainReader;) {
      const { production } = head.plainReader;
      let node = production.match(text, scanner.at + head.cst.valueStart, this.#end);
      const lineEnd = state.at;
      let next = scanner.lineAfter(lineEnd);
      // In 2.1, text past ASCII has to name its character set.
      if (dialect.hasCharsets && next >= 0 && NON_ASCII.test(text.slice(scanner.at, lineEnd))) break;
      let folded: ContentLine | undefined;
      if (next >= 0 && dialect.folding === "drop" && isBlank(text.charCodeAt(next))) {
        folded = this.#peekAtFoldedLine(head);
        node = folded && production.parse(folded.line.text, folded.valueStart);
        next = folded && node !== undefined ? scanner.at + folded.first.to - scanner.offset : -1;
      }
      if (next < 0 || next > this.#end) break;

      // Any line but a property or the END may be more of this one's value.
      const nextHead = this.#headAt(next, dialect, head);
      if (!nextHead?.startsProperty && !text.startsWith("END:VCARD", next)) break;
      const property = this.#lower(head, head.plainReader, node);
      if (!property) break;

      stretch.properties.push(property);
      if (this.settings.check) stretch.contents.push(folded ?? contentLineIn(scanner.lineBefore(lineEnd, next), head));
      scanner.passLine(next, folded?.first);
      head = nextHead;
    }
    if (stretch.properties.length > 0) this.stretches.push(stretch);
  }

  #headAt(start: number, dialect: Dialect, previous?: Head): Head | undefined {
    const head = strictHeadAt(this.scanner.text, start, this.#end, dialect, Infinity, previous);
    return head && head.valueCount <= this.settings.limits.parameterValues ? head : undefined;
  }

  /** Nothing if a fold or a line break in it needs a diagnostic. */
  #peekAtFoldedLine(head: Head): ContentLine | undefined {
    const line = this.scanner.peek();
    const isSound =
      line && line.to <= this.#horizon && emptyFoldsOf(line).length === 0 && firstIndentedProperty(line) < 0;
    return isSound ? contentLineOf(unfold(line, "drop"), head, line) : undefined;
  }

  /** Nothing if there is something to say of the value. */
  #lower(head: Head, reader: ValueReader, node: unknown): Property | undefined {
    const typed = reader.lower(node, ignoreFindings, 0);
    if (!typed || (head.plan && typed.type === "unknown")) return undefined;
    this.parameterValues += head.valueCount;
    return toProperty(head, head.params(), inRegisteredType(typed, head.plan));
  }
}

function contentLineIn(line: Line, head: Head): ContentLine {
  return contentLineOf(line, head, line);
}
