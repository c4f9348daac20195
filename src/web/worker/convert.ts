import { zipSync } from "fflate";
import { convert, stringify, type Importer, type VCard, type Version } from "../../index.js";
import { stringifyJCard } from "../../jcard.js";
import { toJSContact } from "../../jscontact.js";
import { stringifyXCard } from "../../xcard.js";
import { counted } from "../wording.js";
import type { Outcome, Target } from "../protocol.js";
import type { Book } from "./book.js";
import { nameOf } from "./contacts.js";
import { tellProgress, withProgress } from "./progress.js";
import { Remarks } from "./remarks.js";

interface Destination {
  version?: Version;
  importer?: Importer;
  extension?: string;
  write?: (converted: VCard[], given: VCard[]) => string | Uint8Array<ArrayBuffer>;
  /** Set if each card gets a file of its own. */
  isSplit?: true;
}

/** As in the command, one card is written alone and not as a list of one. */
const oneOrAll = (cards: VCard[]) => (cards.length === 1 && cards[0]) || cards;

const destinations: Record<Target, Destination> = {
  "4.0": { version: "4.0" },
  "3.0": { version: "3.0" },
  "2.1": { version: "2.1" },
  xcard: { version: "4.0", extension: "xml", write: stringifyXCard },
  jcard: { version: "4.0", extension: "json", write: (cards) => stringifyJCard(oneOrAll(cards)) },
  jscontact: { version: "4.0", extension: "json", write: writeJSContact },
  apple: { importer: "apple" },
  android: { importer: "android" },
  google: { importer: "google" },
  outlook: { importer: "outlook", extension: "zip", write: zip, isSplit: true },
  carddav: { importer: "carddav" },
};

export function convertBook(book: Book, target: Target): Outcome {
  const { cards } = book;
  const { version, importer, extension, write, isSplit } = destinations[target];
  if (cards.length === 0) return { summary: "There is no card to convert." };

  const converting = (some: Iterable<VCard>) => convert(some, version, { for: importer });
  const given = withProgress("Converting", cards);
  const results = isSplit ? Array.from(given, (card) => converting([card])).flat() : converting(given);
  const remarks = Remarks.onRewriting(book);
  for (const { card, diagnostics } of results) for (const diagnostic of diagnostics) remarks.add(diagnostic, card);
  tellProgress("Writing");
  const converted = results.map(({ card }) => card);
  return {
    file: new Blob([write?.(converted, cards) ?? stringify(converted)]),
    extension,
    summary: `Converted ${counted(cards.length, "card")}.${isSplit ? " Outlook reads one card from a file, so each has its own." : ""}`,
    remarks: remarks.list(),
  };
}

/** From the given cards, since their vendors' spellings are lifted on the way to 4.0. */
function writeJSContact(_: VCard[], cards: VCard[]): string {
  const texts = cards.map((card) => JSON.stringify(toJSContact(card), undefined, 2)).join(",\n");
  return cards.length === 1 ? `${texts}\n` : `[\n${texts}\n]\n`;
}

/** The number keeps the names apart, and from those that Windows reserves. */
function zip(cards: VCard[]): Uint8Array<ArrayBuffer> {
  const files = cards.map((card, index) => {
    const words =
      nameOf(card)
        .slice(0, 50)
        .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
    return [`${[index + 1, ...words].join(" ")}.vcf`, new TextEncoder().encode(stringify(card))] as const;
  });
  return zipSync(Object.fromEntries(files), { level: 1 }).slice();
}
