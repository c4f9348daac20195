// Groups the lines of the input into cards, and keeps no more of a card than the limits allow.

import { tolerant } from "../../../generated/parsers.js";
import { isVersion } from "../../values/index.js";
import { isBlank, isFiller, skipBlanks } from "../lines/characters.js";
import { LineScanner } from "../lines/line-scanner.js";
import { textOf, type Line } from "../lines/line.js";
import { softBreakIn } from "../lines/unfold.js";
import {
  awaitsCard,
  isExactly,
  isWholeDelimiter,
  mayBeDelimiter,
  parseDelimiter,
  startsList,
  withoutFoldedEnd,
} from "./delimiter-lines.js";
import { mostLines, type CardLimit, type Limits } from "./limits.js";

export interface CardLines {
  /** The BEGIN line, or what stands for it: an AGENT line that holds it, or a VERSION that has none. */
  readonly first: Line;
  readonly begins: "properly" | "in a list" | "inside AGENT" | "at VERSION";
  /** The white space before each of its lines. */
  readonly indent: number;
  /** Those between BEGIN and END that were not read in place. */
  readonly lines: Line[];
  end: Line | undefined;
  /** The cards inside it, by their AGENT line. */
  agents: Map<Line, CardLines> | undefined;
  /** The cards of its distribution lists. */
  members: CardLines[] | undefined;
}

/** The lines that stand between two cards. */
export interface Gap {
  readonly first: Line;
  firstWithSpace: Line | undefined;
  /** Such as NUL, which says nothing but is no white space. */
  firstWithFiller: Line | undefined;
  firstWithText: Line | undefined;
}

export interface Cut {
  gap: Gap | undefined;
  card: CardLines;
  /** Where the card ends in the whole input. */
  to: number;
  endsInput: boolean;
  /** If set, `card` has only its first lines, and the rest are passed over. */
  exceeded: CardLimit | undefined;
}

export interface CardListener {
  /** May read lines of the open card from where the scanner stands, VERSION first. Gives their number. */
  readInPlace?(card: CardLines): number;
  cut(cut: Cut): void;
}

const PLAIN_END = { nextCard: null };

export class CardCutter {
  /** What has stood outside any card since the last one. */
  gap: Gap | undefined;
  /** The open card, then the AGENT cards inside it. Empty while one is passed over. */
  #open: CardLines[] = [];
  #depth = 0;
  #previous: Line | undefined;
  #lineCount = 0;
  #readInPlace = 0;
  /** Those with a colon. Counted only once there are more lines than a card may have properties. */
  #propertyCount: number | undefined;

  constructor(
    private readonly scanner: LineScanner,
    private readonly limits: Limits,
    private readonly listener: CardListener,
  ) {}

  /** Where the card that is being collected starts. */
  get openSince(): number | undefined {
    return this.#open[0]?.first.from;
  }

  /** Takes all lines of the scanner's segment. */
  run(): void {
    while (this.scanner.hasMore()) {
      if (this.#depth === 0) this.#takeOutside();
      else this.#takeInside();
    }
  }

  end(): void {
    this.#cut(this.scanner.offset, true, undefined);
  }

  #takeOutside(): void {
    let line = this.scanner.next(false);
    let isBegin = isExactly("BEGIN:VCARD", line) || parseDelimiter(tolerant.begin, line) !== undefined;
    if (!isBegin && line.end > line.start && !isBlank(line.text.charCodeAt(line.start))) {
      const folded = this.scanner.again(true);
      isBegin = parseDelimiter(tolerant.begin, folded) !== undefined;
      line = isBegin ? folded : this.scanner.again(false);
    }
    if (isBegin) {
      this.#begin(line, "properly");
    } else if (isVersion(parseDelimiter(tolerant.version, line) ?? "") && line.text.startsWith("VERSION", line.start)) {
      this.#begin(line, "at VERSION");
      this.#keep(line);
    } else {
      const gap = (this.gap ??= {
        first: line,
        firstWithSpace: undefined,
        firstWithFiller: undefined,
        firstWithText: undefined,
      });
      if (!isFiller(textOf(line))) gap.firstWithText ??= line;
      else if (skipBlanks(line.text, line.start, line.end) < line.end) gap.firstWithFiller ??= line;
      else if (line.end > line.start) gap.firstWithSpace ??= line;
    }
  }

  #offerLines(): void {
    // What follows a soft break may be more of that value, however it looks.
    const last = this.#previous;
    const mayGoOn = last !== undefined && softBreakIn(last.text, last.start, last.end) >= 0;
    const card = this.#depth === 1 && !mayGoOn ? this.#open[0] : undefined;
    const count = (card && this.listener.readInPlace?.(card)) ?? 0;
    if (count === 0) return;
    this.#previous = undefined;
    this.#lineCount += count;
    this.#readInPlace += count;
  }

  #takeInside(): void {
    if (!this.scanner.isAtEmptyLine()) this.#offerLines();
    let line = this.scanner.next(false);
    if (this.scanner.isAtFold() && !isWholeDelimiter(line)) line = this.scanner.again(true);
    const isCandidate = mayBeDelimiter(line.text, line.start, line.end);
    const end = isCandidate && (isExactly("END:VCARD", line) ? PLAIN_END : parseDelimiter(tolerant.end, line));
    if (end) {
      this.#close(end.nextCard === null || line.folds ? line : this.scanner.split(line, end.nextCard));
    } else if (isCandidate && parseDelimiter(tolerant.begin, line)) {
      const isAgent = awaitsCard(this.#previous);
      const isMember = !isAgent && this.#isInList();
      if (!isAgent && !isMember) this.#cutOrDrop(line);
      this.#begin(line, isMember ? "in a list" : "properly");
    } else {
      this.#keep(line);
      if (isCandidate && parseDelimiter(tolerant.agent, line)?.cardStart) this.#begin(line, "inside AGENT");
    }
  }

  /** Whether the innermost open card is a distribution list, and in no AGENT. */
  #isInList(): boolean {
    const card = this.#open.at(-1);
    const isList = card !== undefined && (card.members !== undefined || card.lines.some(startsList));
    return isList && this.#open.every(({ begins }, depth) => depth === 0 || begins === "in a list");
  }

  /** Ends the open card, which lacks its END. The VERSION of a wrapper such as VADDRESSBOOK starts no card. */
  #cutOrDrop(begin: Line): void {
    const card = this.#open[0];
    const before = this.gap?.firstWithText;
    const isWrapper =
      card?.begins === "at VERSION" && before && /^BEGIN:/i.test(textOf(before)) && !card.lines.some(isName);
    if (isWrapper) this.#open = [];
    this.#cut(begin.from, false, undefined);
  }

  #begin(first: Line, begins: CardLines["begins"]): void {
    const card: CardLines = {
      first,
      begins,
      indent: this.scanner.adoptIndent(),
      lines: [],
      end: undefined,
      agents: undefined,
      members: undefined,
    };
    const outer = this.#open.at(-1);
    if (outer && begins === "in a list") (outer.members ??= []).push(card);
    else if (outer && this.#previous) (outer.agents ??= new Map()).set(this.#previous, card);
    if (outer || this.#depth === 0) this.#open.push(card);
    this.#previous = undefined;
    if (this.#depth++ > this.limits.agentDepth) this.#passOver("agentDepth");
    else if ((outer?.members?.length ?? 0) > this.limits.properties) this.#passOver("properties");
  }

  #keep(line: Line): void {
    if (line.end > line.start) this.#previous = line;
    const card = this.#open[this.#open.length - 1];
    if (!card) return;
    card.lines.push(line);
    this.#lineCount += 1 + (line.folds?.length ?? 0) / 2;
    if (this.#isTooLong(line)) this.#passOver("cardSize");
    else if (this.#lineCount <= this.limits.properties) return;
    else if (this.#hasTooManyProperties(line)) this.#passOver("properties");
    else if (this.#lineCount > mostLines(this.limits)) this.#passOver("lines");
  }

  #close(end: Line): void {
    const card = this.#open.at(-1);
    if (card) card.end = end;
    if (this.#isTooLong(end)) this.#passOver("cardSize");
    this.#previous = undefined;
    if (this.#depth === 1) {
      this.#cut(end.to, false, undefined);
    } else {
      this.#open.pop();
      this.#depth--;
    }
  }

  #isTooLong({ to }: Line): boolean {
    return to - (this.openSince ?? to) > this.limits.cardSize;
  }

  #hasTooManyProperties(latest: Line): boolean {
    this.#propertyCount =
      this.#propertyCount === undefined
        ? countProperties(this.#open[0]) + Math.max(this.#readInPlace - 1, 0)
        : this.#propertyCount + Number(isProperty(latest));
    return this.#propertyCount > this.limits.properties;
  }

  #passOver(limit: CardLimit): void {
    const depth = this.#depth;
    this.#cut(this.scanner.offset, false, limit);
    this.#depth = depth;
  }

  #cut(to: number, endsInput: boolean, exceeded: CardLimit | undefined): void {
    const card = this.#open[0];
    this.#open = [];
    this.#depth = this.#lineCount = this.#readInPlace = 0;
    this.#propertyCount = undefined;
    if (!card) return;
    if (!card.end && !exceeded) findIndentedEnd(card);
    this.listener.cut({ gap: this.gap, card, to, endsInput, exceeded });
    this.gap = undefined;
  }
}

/** An END with a space before it is a fold by the rules, but is plainly the END of a card that has no other. */
function findIndentedEnd(card: CardLines): void {
  const at = card.lines.findLastIndex((line) => line.end > line.start);
  const last = card.lines[at];
  const parts = last && !card.agents?.has(last) ? withoutFoldedEnd(last) : undefined;
  if (!parts) return;
  card.lines.splice(at, Infinity, parts.rest);
  card.end = parts.end;
}

/** Cuts a text that is all at hand. */
export function cutAll(text: string, limits: Limits): { cuts: Cut[]; lastGap: Gap | undefined } {
  const cuts: Cut[] = [];
  const scanner = new LineScanner(mostLines(limits));
  const cutter = new CardCutter(scanner, limits, { cut: (cut) => cuts.push(cut) });
  scanner.load(text);
  cutter.run();
  cutter.end();
  return { cuts, lastGap: cutter.gap };
}

function isName(line: Line): boolean {
  return /^F?N[;:]/i.test(textOf(line));
}

function isProperty(line: Line): boolean {
  return textOf(line).includes(":") && parseDelimiter(tolerant.version, line) === undefined;
}

function countProperties(card: CardLines | undefined): number {
  if (!card) return 0;
  return [...(card.agents?.values() ?? []), ...(card.members ?? [])].reduce(
    (sum, agent) => sum + countProperties(agent),
    card.lines.filter(isProperty).length,
  );
}
