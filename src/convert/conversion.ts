import { diagnosticAbout, type Code, type DiagnosticAbout, type Finding } from "../diagnostics/index.js";
import { VCard, type Property } from "../model/index.js";
import { locatorFor } from "../source/index.js";
import type { Version } from "../values/index.js";

/** A diagnostic of `convert`. `property` is that of the given card, or one that the conversion added. */
export type PropertyDiagnostic = DiagnosticAbout<Property>;

/** One step of a conversion. Properties that it does not change are returned as the same objects. */
export type Pass = (properties: readonly Property[], conversion: Conversion) => readonly Property[];

/** The state of one card's conversion: its versions, and which property each new one came from. */
export class Conversion {
  readonly from: Version;
  #sources = new Map<Property, Property>();
  #findings: { finding: Finding; property: Property }[] = [];

  constructor(
    private readonly card: VCard,
    readonly to: Version,
    private readonly passesFor: (conversion: Conversion) => readonly Pass[],
    /** How many AGENT properties the card is inside. */
    readonly depth = 0,
  ) {
    this.from = card.version;
  }

  get changesVersion(): boolean {
    return this.from !== this.to;
  }

  run(): VCard {
    return new VCard(
      this.to,
      this.passesFor(this).reduce((properties, pass) => pass(properties, this), this.card.properties),
    );
  }

  /** A pass that runs `passes` as a conversion between two other versions. What they derive and report counts here. */
  leg(from: Version, to: Version, passes: readonly Pass[]): Pass {
    const leg = new Conversion(new VCard(from), to, this.passesFor, this.depth);
    leg.#sources = this.#sources;
    leg.#findings = this.#findings;
    return (properties) => passes.reduce((done, pass) => pass(done, leg), properties);
  }

  /** Converts the card that an AGENT holds. Only the AGENT has a position, so the findings go to it. */
  runInside(agent: Property, card: VCard): VCard {
    const inner = new Conversion(card, this.changesVersion ? this.to : card.version, this.passesFor, this.depth + 1);
    const converted = inner.run();
    for (const { finding } of inner.#findings)
      this.report(agent, { ...finding, message: `in the card of AGENT: ${finding.message}` });
    return inner.changesVersion || inner.#findings.length > 0 || inner.#sources.size > 0 ? converted : card;
  }

  /** Notes that `made` stands for `old`, so that a later finding points into the given card. */
  derive(old: Property, made: Property): Property {
    if (made !== old) this.#sources.set(made, this.sourceOf(old));
    return made;
  }

  report(property: Property, finding: Finding): void {
    this.#findings.push({ finding, property: this.sourceOf(property) });
  }

  /** The properties of the given card that have been reported with a code. */
  reportedWith(code: Code): Set<Property> {
    return new Set(this.#findings.filter(({ finding }) => finding.code === code).map(({ property }) => property));
  }

  /** In the order of the given card, after those about properties that were made. */
  diagnostics(): PropertyDiagnostic[] {
    if (this.#findings.length === 0) return [];
    const locate = locatorFor(this.card);
    const indexes = new Map(this.card.properties.map((property, index) => [property, index]));
    return this.#findings
      .toSorted((a, b) => (indexes.get(a.property) ?? -1) - (indexes.get(b.property) ?? -1))
      .map(({ finding, property }) => diagnosticAbout(finding, property, locate(property)));
  }

  /** The property of the given card that one of the result stands for. */
  sourceOf(property: Property): Property {
    return this.#sources.get(property) ?? property;
  }
}

/** The pass that puts what `step` gives in the place of each property. */
export function eachProperty(step: (property: Property, conversion: Conversion) => Property | Property[]): Pass {
  return (properties, conversion) => {
    const all: Property[] = [];
    for (const property of properties) {
      const made = step(property, conversion);
      if (Array.isArray(made)) for (const one of made) all.push(conversion.derive(property, one));
      else all.push(conversion.derive(property, made));
    }
    return all;
  };
}
