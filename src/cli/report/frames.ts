import { isError, printable, type Code } from "../../diagnostics/index.js";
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

  /** `shownInRun` counts the frames of each fault in all inputs of a run. */
  constructor(
    private readonly input: Quotable,
    private readonly shownInRun = new Map<string, number>(),
  ) {}

  /** `complete` adds to a remark what its frame needs. Most are only counted, and are spared that. */
  add(remarks: Remark[], complete = (remark: Remark) => remark): void {
    for (const remark of remarks) {
      const repeats = this.#repeats.get(remark.code) ?? { shown: [], hidden: 0, lines: new Set() };
      this.#repeats.set(remark.code, repeats);
      if (this.#admit(remark, repeats)) {
        this.#shown.push(copyOf(complete(remark)));
        continue;
      }
      repeats.hidden++;
      const start = repeats.lines.size <= MOST_LISTED_LINES && complete(remark).start;
      if (start) repeats.lines.add(start.line);
    }
  }

  /** Counts the remark as shown, if there is room for its frame. */
  #admit(remark: Remark, { shown }: Repeats): boolean {
    if (shown.length >= SHOWN_OF_A_CODE) return false;
    const fault = faultOf(remark);
    const [here, inRun] = [shown.filter((other) => other === fault).length, this.shownInRun.get(fault) ?? 0];
    // What an earlier file has shown is only counted, but for the first few files that fail by it.
    const isWanted = here === inRun || (here === 0 && isError(remark));
    if (!isWanted || inRun >= SHOWN_OF_A_FAULT) return false;
    const kept = structuredClone(fault);
    shown.push(kept);
    this.shownInRun.set(kept, inRun + 1);
    return true;
  }

  async render(paint: Paint): Promise<string> {
    const frames = await framesOf(this.#shown, this.input, paint);
    const counts = [...this.#repeats].flatMap(([code, { hidden, lines }]) =>
      hidden > 0
        ? `… and ${grouped(hidden)} more of ${code} in ${printable(this.input.name)}${listOf([...lines])}\n`
        : [],
    );
    return [...frames, counts.join("")].map((block) => block && `${block}\n`).join("");
  }
}

export async function framesOf(remarks: Remark[], input: Quotable, paint: Paint): Promise<string[]> {
  const excerpts = await excerptsAt(
    remarks.flatMap(({ start }) => start ?? []),
    input,
  );
  return remarks.map((remark) =>
    renderFrame(inTermsOfFlags(remark), {
      file: input.name,
      paint,
      excerpt: remark.start && excerpts.get(remark.start),
    }),
  );
}

/** For keeping. A message that quotes a card, or the property beside it, holds all of the card in memory. */
export function copyOf(remark: Remark): Remark {
  return structuredClone({ ...remark, property: undefined });
}

/** A key for messages that differ only in what they quote and count. */
export function faultOf({ code, message }: Remark): string {
  return code + message.replace(/".*"|\d+/g, "");
}

function listOf(lines: number[]): string {
  return lines.length > 0 ? `, at ${listedLines(lines)}` : "";
}

/** Rewrites a hint that names a library option to name the command's flag. */
function inTermsOfFlags(remark: Remark): Remark {
  if (remark.code !== "limit-exceeded") return remark;
  return { ...remark, hint: remark.hint?.replace(/limits\.(\w+)/, "--limit $1=N") };
}
