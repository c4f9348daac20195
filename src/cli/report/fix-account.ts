import { printable, type Code, type Diagnostic } from "../../diagnostics/index.js";
import { grouped, listedLines } from "./tally.js";

/** The repairs that a person should look at. */
const notices: { applies: (fixed: Diagnostic) => boolean; text: string }[] = [
  {
    applies: ({ guess }) => guess !== undefined,
    text: "guessed that the bytes which were not UTF-8 are windows-1252",
  },
  { applies: ({ code }) => code === "missing-version", text: "guessed the VERSION from what the card holds" },
  { applies: ({ code }) => code === "missing-begin", text: "added BEGIN:VCARD; the start of the card may be missing" },
  {
    applies: ({ code }) => code === "missing-end",
    text: "added END:VCARD; if the file was cut short, the rest of the card is missing",
  },
];

/** What `fix` did to all its files. */
export class FixAccount {
  readonly #counts = new Map<Code, number>();
  #notices = "";

  add(file: string, fixed: Diagnostic[]): void {
    for (const { code } of fixed) this.#counts.set(code, (this.#counts.get(code) ?? 0) + 1);
    for (const { applies, text } of notices) {
      const lines = fixed.filter(applies).map(({ start }) => start.line);
      if (lines.length > 0) this.#notices += `${printable(file)}, ${listedLines(lines)}: ${text}\n`;
    }
  }

  render(): string {
    const counts = [...this.#counts].sort(([a, ofA], [b, ofB]) => ofB - ofA || (a < b ? -1 : 1));
    const width = grouped(counts[0]?.[1] ?? 0).length + 2;
    return counts.map(([code, count]) => `${grouped(count).padStart(width)} ${code}\n`).join("") + this.#notices;
  }
}
