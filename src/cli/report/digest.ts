import { printable, quote } from "../../diagnostics/index.js";
import type { Paint, Remark } from "../../report/index.js";
import type { Quotable } from "../io/input.js";
import { copyOf, faultOf, framesOf } from "./frames.js";
import { grouped } from "./tally.js";

interface Entry {
  /** That of the first remark, once its input has been read. */
  frame: string;
  repeats: number;
  /** Where the first repeats are. */
  places: string[];
}

const MOST_PLACES = 3;

/** An input of endless variety must not fill the memory, so past this many entries a code has only one more. */
const MOST_ENTRIES = 200;

/** The warnings of all inputs of a conversion. Each kind is said once, with a count of the rest. */
export class Digest {
  readonly #entries = new Map<string, Entry>();
  #unframed: [Remark, Entry][] = [];

  constructor(private readonly paint: Paint) {}

  add(remarks: Remark[], file: string): void {
    for (const remark of remarks) {
      const fault = faultOf(remark) + String(remark.notes?.length);
      const key = this.#entries.has(fault) || this.#entries.size < MOST_ENTRIES ? fault : remark.code;
      const entry = this.#entries.get(key);
      if (entry) {
        entry.repeats++;
        if (entry.places.length < MOST_PLACES) entry.places.push(structuredClone(placeOf(remark, file)));
      } else {
        const first = { frame: "", repeats: 0, places: [] };
        this.#entries.set(structuredClone(key), first);
        this.#unframed.push([copyOf(remark), first]);
      }
    }
  }

  /** Fetches the lines to show, while the input is still open. */
  async endInput(input: Quotable): Promise<void> {
    const unframed = this.#unframed;
    this.#unframed = [];
    const frames = await framesOf(
      unframed.map(([remark]) => remark),
      input,
      this.paint,
    );
    unframed.forEach(([, entry], index) => (entry.frame = frames[index] ?? ""));
  }

  render(): string {
    return [...this.#entries.values()].map((entry) => `${entry.frame}${repeatsOf(entry)}\n`).join("");
  }
}

function placeOf({ card, start }: Remark, file: string): string {
  return printable(file) + (start ? `:${start.line}` : "") + (card ? `, in the card of ${quote(card)}` : "");
}

function repeatsOf({ repeats, places }: Entry): string {
  if (repeats === 0) return "";
  const heading = `… and ${grouped(repeats)} more like it${repeats > places.length ? ", the first" : ""} at`;
  return [heading, ...places].join("\n    ") + "\n";
}
