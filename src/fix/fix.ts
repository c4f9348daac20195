import type { Diagnostic } from "../diagnostics/index.js";
import { Adviser } from "../hints/index.js";
import { isSameData, type VCard } from "../model/index.js";
import { Collector, readAll, type ReadOptions, type StreamItem } from "../read/index.js";
import { encodeWithStrays, InputDecoder } from "../source/index.js";
import { Assembly, type Change } from "./assembly.js";
import { mendItem } from "./mend-item.js";
import { Survey } from "./survey.js";

/** What `fix` returns. */
export interface FixResult<Output extends string | Uint8Array = string | Uint8Array> {
  /** The repaired input: a string for a string, and bytes for bytes. */
  output: Output;
  /** What `check` said of the input and no longer says, with positions in the input. */
  fixed: Diagnostic[];
  /** What `check` says of the output. */
  remaining: Diagnostic[];
}

/** Repairs the faults that have one clear fix, in each card's own version, and leaves all other text alone. */
export function fix(input: string, options?: ReadOptions): FixResult<string>;
/** Repairs bytes, and gives bytes. */
export function fix(input: Uint8Array, options?: ReadOptions): FixResult<Uint8Array>;
/** Repairs a string or bytes, and gives the same kind. */
export function fix(input: string | Uint8Array, options?: ReadOptions): FixResult;
export function fix(input: string | Uint8Array, options: ReadOptions = {}): FixResult {
  const { output, fixed, remaining } = repair(input, options);
  return { output, fixed, remaining };
}

/** Why an input was left as it is, whatever its faults. */
export type Obstacle = "not text" | "would be read otherwise";

export interface Repair<Output extends string | Uint8Array> extends FixResult<Output> {
  /** The text of the input and of the output, cut into the same pieces. Empty if nothing was mended. */
  changes: Change[];
  obstacle?: Obstacle;
}

/** `fix`, with what the command needs for its account. */
export function repair<Output extends string | Uint8Array>(input: Output, options: ReadOptions): Repair<Output> {
  const items: StreamItem[] = [];
  const survey = new Survey(options);
  const adviser = new Adviser(input, options);
  readAll(input, { ...options, check: true }, (item) => {
    items.push(adviser.advise(item));
    survey.add(item);
  });
  const left = (obstacle?: Obstacle): Repair<Output> => {
    const found = new Collector(options);
    for (const { diagnostics } of items) found.add({ diagnostics });
    return { output: input, fixed: [], remaining: found.finish().diagnostics, changes: [], obstacle };
  };
  if (!survey.isText) return left("not text");

  const assembly = new Assembly(options);
  for (const item of items) assembly.add(item, mendItem(item, options, survey.isCharsetInDoubt));
  if (assembly.fixed.length === 0) return left();

  const changes = assembly.changesTo(typeof input === "string" ? input : new InputDecoder().decode(input, true));
  const mended = changes.map(({ after }) => after).join("");
  const output = (typeof input === "string" ? mended : encodeWithStrays(mended)) as Output;
  const remaining = checkAgainst(
    items.flatMap(({ card }) => card ?? []),
    output,
    options,
  );
  return remaining ? { output, fixed: assembly.fixed, remaining, changes } : left("would be read otherwise");
}

/** What `check` says of the output. Nothing unless it has the cards of the input, each with all its properties. */
function checkAgainst(cards: VCard[], output: string | Uint8Array, options: ReadOptions): Diagnostic[] | undefined {
  const collector = new Collector(options);
  let count = 0;
  let sameCount = 0;
  const adviser = new Adviser(output, options);
  readAll(output, { ...options, check: true }, (item) => {
    const { card, diagnostics } = adviser.advise(item);
    collector.add({ diagnostics });
    const before = card && cards[count++];
    if (!card || before?.version !== card.version) return;
    if (isSameData(before.properties, card.properties.slice(0, before.properties.length))) sameCount++;
  });
  return count === cards.length && sameCount === count ? collector.finish().diagnostics : undefined;
}
