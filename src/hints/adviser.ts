import type { Code, Diagnostic } from "../diagnostics/index.js";
import { addTo, type VCard } from "../model/index.js";
import type { ReadOptions, StreamItem } from "../read/index.js";
import { propertyIndexerOf, WHOLE_CARD } from "../remedies/index.js";
import { LineIndex, originOf, type Origin } from "../source/index.js";
import { extentOf } from "../write/index.js";
import { adviseLine, advisedCodes, type Wording } from "./advise-line.js";
import { withHintOnEdge } from "./card-edges.js";
import { OtherInput } from "./other-input.js";
import { SuspectLine } from "./suspect-line.js";

/** Advice reads a line many times over, so past these an input's diagnostics keep the reader's wording. */
const MOST_LINES_FOR_A_CODE = 200;
/** Finding the lines of a card takes another reading of it. */
const MOST_CARDS_FOR_A_CODE = 500;
const MOST_CHARACTERS = 2 ** 22;

/** Rewords the diagnostics of one input, item by item. It may leave out a consequence, but never a verdict's last error. */
export class Adviser {
  readonly #otherInput: OtherInput;
  /** By version and line, since a template makes the same slip in every card. */
  readonly #known = new Map<string, Wording[]>();
  readonly #linesTried = new Map<Code, number>();
  readonly #cardsTried = new Map<Code, number>();
  #charactersLeft = MOST_CHARACTERS;

  /** `start` is the input, or as much of its start as is at hand. */
  constructor(
    start: string | Uint8Array,
    private readonly options: ReadOptions,
  ) {
    this.#otherInput = new OtherInput(start);
  }

  advise(item: StreamItem): StreamItem {
    const { card } = item;
    const origin = card && originOf(card);
    const diagnostics = this.#otherInput.name(item).map((one) => withHintOnEdge(one, origin));
    if (!card || !origin || origin.isNested || origin.text.length > MOST_CHARACTERS || !this.#admits(diagnostics))
      return { ...item, diagnostics };
    return { card, diagnostics: reworded(diagnostics, this.#wordingsFor(diagnostics, origin), card) };
  }

  /** Whether a card has a fault of which there may be more to say. If so, it is counted. */
  #admits(diagnostics: Diagnostic[]): boolean {
    const tried = (code: Code) => this.#cardsTried.get(code) ?? 0;
    const open = diagnostics.filter(({ code }) => advisedCodes.has(code) && tried(code) < MOST_CARDS_FOR_A_CODE);
    for (const code of new Set(open.map((one) => one.code))) this.#cardsTried.set(code, tried(code) + 1);
    return open.length > 0;
  }

  #wordingsFor(diagnostics: Diagnostic[], origin: Origin): Map<Diagnostic, Wording> {
    const wordings = new Map<Diagnostic, Wording>();
    for (const [lines, faults] of byLine(diagnostics, origin)) {
      // The line is read apart from its card, so the faults of the two readings are paired by code, in order.
      const unpaired = [...this.#adviseLine(lines, faults, origin)];
      const paired = faults.map(({ code }) => {
        const index = unpaired.findIndex((one) => one.code === code);
        return index < 0 ? undefined : unpaired.splice(index, 1)[0];
      });
      // The caller may have taken out the cause, and its consequences then have to stand.
      const isWhole = unpaired.length === 0;
      faults.forEach((fault, index) => {
        const wording = paired[index];
        if (wording && (isWhole || !wording.isConsequence)) wordings.set(fault, wording);
      });
    }
    return wordings;
  }

  #adviseLine(lines: string, faults: Diagnostic[], { version, encoding }: Origin): Wording[] {
    const tried = (code: Code) => this.#linesTried.get(code) ?? 0;
    const known = this.#known.get(version + lines);
    const code = faults.find(({ code }) => advisedCodes.has(code) && tried(code) < MOST_LINES_FOR_A_CODE)?.code;
    // Each fault is tried by itself, and what is not text cannot be shown.
    const cost = lines.length * faults.length;
    if (known || !code || cost > this.#charactersLeft || faults.length > 20 || !lines.isWellFormed())
      return known ?? [];
    this.#linesTried.set(code, tried(code) + 1);
    this.#charactersLeft -= cost;
    const source = { ...this.options, isFromBytes: encoding === "utf-8", isInputInDoubt: false };
    const wordings = adviseLine(new SuspectLine(lines, version, source));
    // A copy, since a slice keeps all of its chunk in memory.
    this.#known.set(structuredClone(version + lines), structuredClone(wordings));
    return wordings;
  }
}

/** The diagnostics of each property, and of each line that is none, with the text of its physical lines. */
function byLine(diagnostics: Diagnostic[], origin: Origin): [string, Diagnostic[]][] {
  const indexOf = propertyIndexerOf(origin);
  const ofProperties = new Map<number, Diagnostic[]>();
  const others: [string, Diagnostic[]][] = [];
  let lines: LineIndex | undefined;
  for (const diagnostic of diagnostics) {
    const index = indexOf(diagnostic);
    if (index !== WHOLE_CARD) addTo(ofProperties, index, diagnostic);
    else if (diagnostic.code === "missing-colon" || diagnostic.code === "missing-name") {
      const index = (lines ??= new LineIndex(origin.text, origin.start));
      const startOf = (line: number) => index.offsetAt({ line, column: 1 });
      others.push([
        origin.text.slice(startOf(diagnostic.start.line), startOf(diagnostic.start.line + 1)),
        [diagnostic],
      ]);
    }
  }
  const textOf = (index: number) => origin.text.slice(...extentOf(origin, index));
  return [...ofProperties].map(([index, faults]): [string, Diagnostic[]] => [textOf(index), faults]).concat(others);
}

function reworded(diagnostics: Diagnostic[], wordings: Map<Diagnostic, Wording>, card: VCard): Diagnostic[] {
  // A misnamed FN is only a warning, and the card's lack of one an error. The error tells of both.
  const lack = card.version !== "2.1" && !card.get("FN") && diagnostics.find(({ code }) => code === "missing-property");
  const misnamed =
    lack && diagnostics.find((one) => one.code === "unknown-property" && wordings.get(one)?.meantName === "FN");
  return diagnostics.flatMap((diagnostic) => {
    if (misnamed && diagnostic === lack) {
      const message = `${lack.message}, which has another name on line ${misnamed.start.line}`;
      return { ...lack, message, hint: wordings.get(misnamed)?.hint };
    }
    const wording = wordings.get(diagnostic);
    if (wording?.isConsequence || diagnostic === misnamed) return [];
    const { message = diagnostic.message, hint } = wording ?? {};
    return hint === undefined ? diagnostic : { ...diagnostic, message, hint };
  });
}
