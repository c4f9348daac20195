import { printable, type Code } from "../../diagnostics/index.js";
import { renderFrame, type Paint, type Remark } from "../../report/index.js";
import { excerptsAt } from "../io/excerpts.js";
import type { Quotable } from "../io/input.js";
import { grouped, listedLines, MOST_LISTED_LINES } from "./tally.js";

const SHOWN_OF_A_FAULT = 5;
const SHOWN_OF_A_CODE = 25;

interface Repeats {
  /** The faults that are shown, once for each frame. */
  shown: string[];
  hidden: number;
  /** Where the first hidden ones are. */
  lines: Set<number>;
}

/** The frames of one input. Of a fault that repeats it keeps the first few, and counts the rest. */
export class Frames {
  readonly #shown: Remark[] = [];
  readonly #repeats = new Map<Code, Repeats>();

  constructor(private readonly input: Quotable) {}

  add(remarks: Remark[]): void {
    for (const remark of remarks) {
      const repeats = this.#repeats.get(remark.code) ?? { shown: [], hidden: 0, lines: new Set() };
      this.#repeats.set(remark.code, repeats);
      const fault = faultOf(remark);
      const alike = repeats.shown.filter((other) => other === fault).length;
      if (alike < SHOWN_OF_A_FAULT && repeats.shown.length < SHOWN_OF_A_CODE) {
        // Copies, since a message that quotes a card, or the property beside it, keeps all of the card in memory.
        repeats.shown.push(structuredClone(fault));
        this.#shown.push(structuredClone({ ...remark, property: undefined }));
      } else {
        repeats.hidden++;
        if (remark.start && repeats.lines.size <= MOST_LISTED_LINES) repeats.lines.add(remark.start.line);
      }
    }
  }

  async render(paint: Paint): Promise<string> {
    const file = this.input.name;
    const starts = this.#shown.flatMap(({ start }) => start ?? []);
    const excerpts = await excerptsAt(starts, this.input);
    const frames = this.#shown.map((remark) => {
      // What is not a vCard has no line worth showing.
      if (remark.code === "no-card")
        return `${paint("error", "error[no-card]")}: ${printable(`${file}: ${remark.message}`)}\n`;
      return renderFrame(inTermsOfFlags(remark), { file, paint, excerpt: remark.start && excerpts.get(remark.start) });
    });
    const counts = [...this.#repeats].flatMap(([code, { hidden, lines }]) =>
      hidden > 0 ? `… and ${grouped(hidden)} more of ${code} in ${printable(file)}${listOf([...lines])}\n` : [],
    );
    return [...frames, counts.join("")].map((block) => block && `${block}\n`).join("");
  }
}

/** A key for messages that differ only in what they quote and count. */
function faultOf({ message }: Remark): string {
  return message.replace(/".*"|\d+/g, "");
}

function listOf(lines: number[]): string {
  return lines.length > 0 ? `, at ${listedLines(lines)}` : "";
}

/** Rewrites a hint that names a library option to name the command's flag. */
function inTermsOfFlags(remark: Remark): Remark {
  if (remark.code !== "limit-exceeded") return remark;
  return { ...remark, hint: remark.hint?.replace(/limits\.(\w+)/, "--limit $1=N") };
}
