// A document as blocks of lines, whatever its format.

export interface DocumentLine {
  text: string;
  /** In the file as given, from 1. */
  number: number;
  /** A page break hides whether a blank line stood before this one. */
  startsPage?: boolean;
}

export interface Block {
  /** `abnf` is marked as such, `artwork` may hold some, and `text` may hold some among its prose. */
  kind: "abnf" | "artwork" | "text";
  section: string | undefined;
  lines: DocumentLine[];
}

/** What a document says of itself. RFCs are named as in "RFC 6350". */
export interface Header {
  name: string | undefined;
  obsoletes: string[];
  updates: string[];
}

export interface DocumentLayout {
  header: Header;
  blocks: Block[];
  /** The section that each cross-reference target stands for. */
  anchors?: Map<string, string>;
}

export function linesOf(text: string, firstNumber = 1): DocumentLine[] {
  return text.split("\n").map((line, index) => ({ text: line, number: firstNumber + index }));
}

type HeaderFields = Record<"number" | "draft" | "obsoletes" | "updates", string | undefined>;

export function headerOf({ number, draft, obsoletes, updates }: Partial<HeaderFields>): Header {
  const rfcsIn = (list = "") => Array.from(list.matchAll(/\d+/g), ([digits]) => `RFC ${Number(digits)}`);
  return { name: rfcsIn(number)[0] ?? draft, obsoletes: rfcsIn(obsoletes), updates: rfcsIn(updates) };
}

/** Numbers the sections of a source format as its rendering would. */
export class SectionCounter {
  #counts: number[] = [];
  #inAppendices = false;

  startAppendices(): void {
    this.#counts = [];
    this.#inAppendices = true;
  }

  /** The number of the next section at this depth, from 1. */
  next(depth: number): string {
    this.#counts = Array.from(
      { length: depth },
      (_, level) => (this.#counts[level] ?? 0) + Number(level === depth - 1),
    );
    const [top = 1, ...below] = this.#counts;
    return [this.#inAppendices ? String.fromCharCode(0x40 + top) : top, ...below].join(".");
  }
}

/** The number with which a heading starts: "3.3", or "B.1" in an appendix. */
export function sectionNumberOf(heading: string): string | undefined {
  const match = /^(?:Appendix ([A-Z](?:\.\d+)*)|(\d+(?:\.\d+)*|[A-Z](?:\.\d+)+))[.:]?\s+\S/i.exec(heading);
  return match?.[1] ?? match?.[2];
}
