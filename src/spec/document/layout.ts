// A document as blocks of lines, whatever its format.

export interface DocumentLine {
  text: string;
  /** In the file as given, from 1. */
  number: number;
  /** A page break hides whether a blank line stood before this one. */
  startsPage?: boolean;
}

export interface Block {
  /** `abnf` is marked as such and `code` as another language. `artwork` may hold ABNF, as `text` may among its prose. */
  kind: "abnf" | "code" | "artwork" | "text";
  section: string | undefined;
  /** The heading of the section. */
  title?: string;
  lines: DocumentLine[];
}

/** What a document says of itself. RFCs are named as in "RFC 6350". */
export interface Header {
  name: string | undefined;
  obsoletes: string[];
  updates: string[];
  /** Where the title cannot be told from the rest of the header, all of that. */
  title: string;
}

export interface DocumentLayout {
  header: Header;
  blocks: Block[];
  /** The section that each cross-reference target stands for. */
  anchors?: Map<string, string>;
  /** What could not be read, in sentences. */
  warnings?: string[];
}

const OTHER_LANGUAGE =
  /\b(rn[cg]|relax-?ng|cddl|asn\.?1|yang|json|xml|html|yaml|toml|ini|c|java(script)?|js|python|sh|bash|pseudocode|vcard)\b/i;

/** The kind of a figure, from the language that it is marked with. */
export function kindOfFigure(language: string): Block["kind"] {
  return /abnf/i.test(language) ? "abnf" : OTHER_LANGUAGE.test(language) ? "code" : "artwork";
}

export function notIncluded(file: string, line: number): string {
  return `Line ${line} includes ${file}, which was not read.`;
}

export function isBlank({ text }: DocumentLine): boolean {
  return text.trim() === "";
}

export function indentOf({ text }: DocumentLine): number {
  return text.search(/\S|$/);
}

export function linesOf(text: string, firstNumber = 1): DocumentLine[] {
  return text.split("\n").map((line, index) => ({ text: withPlainSpaces(line), number: firstNumber + index }));
}

/** Indents are compared by their width, so a tab in one is written out. */
function withPlainSpaces(line: string): string {
  return line.replaceAll("\u00A0", " ").replace(/^[ \t]+/, (indent) => indent.replace(/ {0,7}\t| {8}/g, " ".repeat(8)));
}

/** Joins the lines that a figure says are folded by RFC 8792, and drops the line that says so. */
export function unfolded(lines: DocumentLine[]): DocumentLine[] {
  const note = lines.findIndex(({ text }) => /NOTE: '\\{1,2}' line wrapping per RFC 8792/.test(text));
  if (note < 0) return lines;
  const indent = lines[note]?.text.includes("\\\\") ? /^\s*\\/ : /^\s*/;
  const joined = lines.slice(0, note);
  for (const line of lines.slice(note + 1)) {
    const last = joined.at(-1);
    if (last?.text.endsWith("\\") && indent.test(line.text))
      joined[joined.length - 1] = { ...last, text: last.text.slice(0, -1) + line.text.replace(indent, "") };
    else joined.push(line);
  }
  return joined;
}

type HeaderFields = Record<"number" | "draft" | "obsoletes" | "updates" | "title", string | undefined>;

export function headerOf({ number, draft, obsoletes, updates, title = "" }: Partial<HeaderFields>): Header {
  const rfcsIn = (list = "") => Array.from(list.matchAll(/\d+/g), ([digits]) => `RFC ${Number(digits)}`);
  return { name: rfcsIn(number)[0] ?? draft, obsoletes: rfcsIn(obsoletes), updates: rfcsIn(updates), title };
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
