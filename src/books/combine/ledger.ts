import type { Finding } from "../../diagnostics/index.js";
import type { Property } from "../../model/index.js";
import { diagnosticAt, type BookEntry } from "../entries.js";
import type { BookDiagnostic } from "../result.js";

interface Source {
  entry: BookEntry;
  property: Property;
}

/** Follows each property back to the line that it came from, so that what is left out can be shown there. */
export class Ledger {
  readonly diagnostics: BookDiagnostic[] = [];
  readonly #sources = new Map<Property, Source>();

  constructor(private readonly copies: readonly [BookEntry, ...BookEntry[]]) {
    for (const entry of copies)
      for (const property of entry.card.properties) this.#sources.set(property, { entry, property });
  }

  /** Notes that `made` stands for `old`. */
  derive(old: Property, made: Property): Property {
    const source = this.#sources.get(old);
    if (source) this.#sources.set(made, source);
    return made;
  }

  sourceOf(property: Property): Source {
    return this.#sources.get(property) ?? { entry: this.copies[0], property };
  }

  report(finding: Finding, about: Property): void {
    const { entry, property } = this.sourceOf(about);
    this.diagnostics.push(diagnosticAt(entry, finding, property));
  }
}
