// What --for, --drop and --split add to a run of `convert`.

import type { Conversion } from "../../convert/index.js";
import { excerpt, printable } from "../../diagnostics/index.js";
import { formatNamed, type DocumentWriter } from "../../formats/index.js";
import { Book, conversionFor, Drop, isVendorSpelling, versionFor } from "../../importers/index.js";
import { formattedNameOf, isDelimiterName, registeredProperties, type VCard } from "../../model/index.js";
import { isVersion } from "../../values/index.js";
import type { ConvertFlags, Target } from "../commands/convert.js";
import { Failure } from "../exit.js";
import { SplitFolder } from "../io/split-folder.js";
import { suggestion } from "../options.js";
import { counted, grouped } from "../report/tally.js";
import { CONVERT_FOR } from "./importer-advice.js";

/** The cards of one run, on their way to one importer. */
export class Shipment {
  readonly target: Target;
  readonly folder: SplitFolder | undefined;
  readonly #book = new Book();
  readonly #drop: Drop | undefined;
  #hasVendorSpellings = false;

  constructor(private readonly flags: ConvertFlags) {
    const target = flags.to ?? (flags.for && versionFor(flags.for));
    if (target === undefined) throw new Failure("convert needs --to VERSION, or --for IMPORTER");
    const framing = flags.drop?.find((name) => isDelimiterName(name.toUpperCase()));
    if (framing) throw new Failure(`--drop: no card can do without ${framing.toUpperCase()}`);
    if (target !== "jscontact" && (flags.jscontactVersion !== undefined || flags.leftovers === false))
      throw new Failure("--jscontact-version and --no-leftovers go only with --to jscontact");
    this.target = target;
    this.#drop = flags.drop && new Drop(flags.drop);
    if (flags.split !== undefined)
      this.folder = new SplitFolder(flags.split, isVersion(target) ? "vcf" : formatNamed(target).extension);
  }

  convert(card: VCard, { version, between, passes }: DocumentWriter): { conversion: Conversion; converted: VCard } {
    const { for: importer } = this.flags;
    if (this.folder) this.#book.startFile();
    const conversion = conversionFor(card, version, {
      importer,
      book: this.#book,
      drop: this.#drop,
      between,
      last: passes,
    });
    const converted = conversion.run();
    this.#hasVendorSpellings ||=
      importer === undefined &&
      between === undefined &&
      converted.properties.some((one) => isVendorSpelling(one) && isVendorSpelling(conversion.sourceOf(one)));
    return { conversion, converted };
  }

  /** What is to be said once, at the end. None of it is a warning. */
  notes(): string {
    const unmet = Array.from(this.#drop?.unmet ?? [], (name) => {
      const advice = registeredProperties.has(name) ? "" : suggestion(name, registeredProperties.keys());
      return `note: no card has ${excerpt(name)}, so --drop left nothing out for it.${advice}\n`;
    });
    const spellings = `note: some of this is in one vendor's own spelling, which other programs will not show. ${CONVERT_FOR} respells it.\n`;
    return unmet.join("") + (this.#hasVendorSpellings ? spellings : "") + this.#filesWritten();
  }

  #filesWritten(): string {
    if (!this.folder) return "";
    const { written, alreadyThere, displaced, path } = this.folder;
    const rest =
      alreadyThere > 0 ? `; ${grouped(alreadyThere)} more ${alreadyThere === 1 ? "was" : "were"} there already` : "";
    const note = `note: the folder had other files by the names of ${counted(displaced, "card")}, perhaps earlier forms of them. The new files have numbers.\n`;
    return `${displaced > 0 ? note : ""}Wrote ${counted(written, "file")} to ${printable(path)}${rest}.\n`;
  }
}

/** What the file of a card is named for. */
export function titleOf(card: VCard): string {
  return [card.get("FN")?.value, formattedNameOf(card)].find((name) => name?.trim()) ?? "";
}
