import { conversionOf, resultOf, type Conversion, type Converted, type Pass } from "../convert/index.js";
import { isCard, VCard, type Importer } from "../model/index.js";
import type { Version } from "../values/index.js";
import { Book } from "./book.js";
import type { Drop } from "./drop.js";
import { liftPasses } from "./lift/lift.js";
import type { Program } from "./program.js";
import { programOf } from "./programs.js";
import { examine } from "./rules/examine.js";
import { keepOneOfEach } from "./spell/fit.js";
import { completeNames, phoneticsAsProperties } from "./spell/names.js";

/** The options of `convert`. */
export interface ConvertOptions {
  /** The program that the card is meant for. The card is spelled as that reads it, and what it will not show is reported. */
  for?: Importer;
}

/** Converts to the version that the importer reads best: 2.1 for Outlook, else 3.0. */
export function convert(card: VCard, version: Version | undefined, options: Required<ConvertOptions>): Converted;
/** Converts the cards of one file. An importer takes them together, so that no two get one UID. */
export function convert(cards: Iterable<VCard>, version: Version | undefined, options?: ConvertOptions): Converted[];
/**
 * Gives a card that conforms to `version`, which may be its own, and a diagnostic for all that was
 * guessed, changed in meaning or dropped. The given card is left as it is, and the result shares nothing with it.
 */
export function convert(card: VCard, version: Version, options?: ConvertOptions): Converted;
export function convert(
  cards: VCard | Iterable<VCard>,
  version: Version | undefined,
  options: ConvertOptions = {},
): Converted | Converted[] {
  const importer = options.for;
  const target = version ?? (importer && versionFor(importer));
  if (target === undefined) throw new RangeError('A card converts to "2.1", "3.0" or "4.0", not undefined');
  const book = new Book();
  const convertOne = (card: VCard) => resultOf(conversionFor(card, target, { importer, book }), card);
  return isCard(cards) ? convertOne(cards) : Array.from(cards, convertOne);
}

export const versionFor = (importer: Importer): Version => programOf(importer).version;

/** Where a card is going. */
export interface Delivery {
  importer?: Importer;
  /** The cards that have gone there before it. */
  book?: Book;
  drop?: Drop;
  /** The passes that respell it for a format. */
  between?: readonly Pass[];
  /** The passes that fit it to a format. */
  last?: readonly Pass[];
}

/** A conversion that makes one of these anew needs it. */
const REQUIRED = ["FN", "N", "UID"];

/** As `conversionOf`, for an importer. */
export function conversionFor(
  card: VCard,
  version: Version,
  { importer, book = new Book(), drop, between, last = [] }: Delivery,
): Conversion {
  // A name may be that of the given card, the standard's or the importer's.
  const [dropping, droppingLast] = drop ? [[drop.pass()], [drop.pass(REQUIRED)]] : [[], []];
  if (importer === undefined)
    return conversionOf(card, version, { first: dropping, between, last: [...droppingLast, ...last] });
  const program = programOf(importer);
  return conversionOf(card, version, {
    first: dropping,
    between: [
      ...liftPasses,
      ...dropping,
      completeNames,
      phoneticsAsProperties,
      ...program.spell(version, book),
      ...(between ?? []),
    ],
    last: [keepOneOfEach, ...program.fit, ...droppingLast, ...last, reportBreaches(program, book)],
  });
}

function reportBreaches(program: Program, book: Book): Pass {
  return (properties, conversion) => {
    const card = new VCard(conversion.to, properties);
    const shelved = conversion.reportedWith("shelved-property");
    for (const { finding, property } of examine(card, program, book)) {
      const about = property ?? card.get("FN") ?? properties[0];
      // What was shelved has been reported. The rest is no error, since the card is written.
      if (about && !(property && shelved.has(conversion.sourceOf(property))))
        conversion.report(about, { ...finding, severity: "warning" });
    }
    return properties;
  };
}
