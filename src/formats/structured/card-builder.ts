// Makes a card of drafts, and applies the rules to it.

import { codes, DiagnosticList, quote, toDiagnostic, type Finding, type Span } from "../../diagnostics/index.js";
import {
  defaultValueType,
  registeredProperties,
  syntaxOf,
  VCard,
  type Params,
  withWrittenTypes,
  type Property,
} from "../../model/index.js";
import { countComponents, dialects, isRecognised, type Settings, type StreamItem } from "../../read/index.js";
import { checkCard, everydayWords, type Place } from "../../rules/index.js";
import {
  describeLimit,
  LimitExceeded,
  setLocator,
  withinValueLimit,
  type CardLimit,
  type ResolvedLimits,
} from "../../source/index.js";
import { replaceEach, type Version } from "../../values/index.js";
import { checkName, isName } from "./check-tokens.js";
import { extentOfValue, type Extent, type Notation, type PropertyDraft, type ReportAt, type Token } from "./draft.js";
import { readParams } from "./read-params.js";
import { readLeniently, readStrictly } from "./read-value.js";

/** How deep XML elements, or JSON arrays and objects, may be nested. */
export const DEEPEST_NESTING = 64;

export const tooDeep: Finding = {
  code: "limit-exceeded",
  message: `the input is nested more than ${DEEPEST_NESTING} levels deep, and was read no further`,
};

/** A stream item with one diagnostic and no card, for a fault outside any card or one that makes a card unreadable. */
export function faultItem(finding: Finding, span: Span): StreamItem {
  return { diagnostics: [toDiagnostic(finding, "4.0", span, codes)] };
}

export function pastLimit(limit: CardLimit, limits: ResolvedLimits): Finding {
  return { code: "limit-exceeded", message: describeLimit(limit, limits) };
}

const ignore: ReportAt = () => undefined;

export class CardBuilder {
  /** Any version but 4.0 is reported once, and the properties of such a card are not checked. */
  version: Version = "4.0";
  readonly #diagnostics: DiagnosticList;
  readonly #drafts = new Map<Property, PropertyDraft>();
  #values = 0;
  #exceeded: CardLimit | undefined;

  constructor(
    private readonly notation: Notation,
    private readonly settings: Settings,
    private readonly spanOf: (where: Extent) => Span,
  ) {
    this.#diagnostics = new DiagnosticList(settings.limits.diagnostics, codes);
  }

  readonly report: ReportAt = (finding, where) => {
    this.#diagnostics.add(finding, "4.0", this.spanOf(where));
  };

  add(draft: PropertyDraft): void {
    const { limits } = this.settings;
    if (this.#drafts.size >= limits.properties) this.#exceeded ??= "properties";
    const parameterValues = draft.params.reduce((count, { values }) => count + values.length, 0);
    if (parameterValues > limits.parameterValues) this.#exceeded ??= "parameterValues";
    const items = draft.components.reduce((count, { length }) => count + length, 0);
    if ((this.#values += parameterValues + (items > 1 ? items : 0)) > limits.values) this.#exceeded ??= "values";
    if (this.#exceeded) return;
    try {
      this.#drafts.set(
        withinValueLimit(limits, () => this.#read(draft)),
        draft,
      );
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error;
      this.#exceeded = error.limit;
    }
  }

  /** `opening` is where findings about the card as a whole go. */
  finish(opening: Extent): StreamItem {
    if (this.#exceeded) return faultItem(pastLimit(this.#exceeded, this.settings.limits), this.spanOf(opening));
    const card = new VCard(this.version, [...this.#drafts.keys()]);
    if (this.settings.check && this.version === "4.0") {
      checkCard(card, {
        everydayWords,
        isFaulty: (property) => this.#drafts.get(property)?.isFaulty ?? false,
        componentCount: (property) =>
          Math.max(countComponents(property), this.#drafts.get(property)?.components.length ?? 0),
        report: (finding, place) => {
          const draft = place && this.#drafts.get(place.property);
          // An invalid name has been reported already.
          if (place && codes[finding.code].needsValidName && !isName(place.param ?? place.property.name)) return;
          this.report(finding, draft ? locate(draft, place) : opening);
        },
      });
    }
    setLocator(card, locatorOf(this.#drafts, this.spanOf));
    return { card, diagnostics: this.#diagnostics.finish() };
  }

  #read(draft: PropertyDraft): Property {
    const { notation } = this;
    const { group } = draft;
    const report = this.version === "4.0" ? this.report : ignore;
    for (const items of draft.components) unifyLineBreaks(items);
    for (const { values } of draft.params) unifyLineBreaks(values);
    checkName(draft.name, "property", notation.sections.names, report);
    if (group && !isName(group.text)) {
      const message = `${quote(group.text)} is not a group name`;
      const hint = "a name has only letters, digits and hyphens";
      report({ code: "invalid-name", message, hint, rule: "group", spec: notation.sections.groups }, group);
    }

    const name = draft.name.text.toUpperCase();
    const { params, faultyParams } = readParams(draft.params, notation, report);
    const type = draft.type?.text.toLowerCase() ?? defaultTypeOf(name);
    const strict = readStrictly(name, type, { draft, notation, report: draft.isFaulty ? ignore : report });
    const typed = strict ?? readLeniently(name, type, draft);
    draft.isFaulty ||= !strict;

    const read = { name, params: withValueParam(params, type), type: typed.type, value: typed.value } as Property;
    const property = params.type ? withWrittenTypes(read, params.type) : read;
    const faulty = typed.type === "binary" ? withoutEncoding(faultyParams) : faultyParams;
    if (!group?.text && !faulty) return property;
    return { ...property, ...(group?.text && { group: group.text }), ...(faulty && { faultyParams: faulty }) };
  }
}

/** Makes the function that finds a property's span. It holds only offsets, so that the drafts can be freed. */
function locatorOf(drafts: Map<Property, Extent>, spanOf: (where: Extent) => Span) {
  const extents = new Map<Property, Extent>();
  for (const [property, { start, end }] of drafts) extents.set(property, { start, end });
  return (property: Property) => {
    const extent = extents.get(property);
    return extent && spanOf(extent);
  };
}

/** Keeps VALUE among the parameters only if no version defines the type, as the text reader does. */
function withValueParam(params: Params, type: string): Params {
  if (!isKnownType(type)) return { ...params, value: type };
  if (params.value === undefined || !isKnownType(params.value)) return params;
  const { value, ...others } = params;
  return others;
}

/** Removes ENCODING, once the base64 has been decoded. */
function withoutEncoding(faultyParams: Property["faultyParams"]): Property["faultyParams"] {
  const { encoding, ...others } = faultyParams ?? {};
  return Object.keys(others).length > 0 ? others : undefined;
}

/** In the model a line break is a line feed, however it was written. */
function unifyLineBreaks(tokens: Token[]): void {
  for (const token of tokens) if (token.text.includes("\r")) token.text = replaceEach(token.text, /\r\n/g, "\n");
}

function isKnownType(type: string): boolean {
  return type === "unknown" || isRecognised(type.toLowerCase(), dialects["4.0"], dialects["4.0"]);
}

function defaultTypeOf(name: string): string {
  const syntax = registeredProperties.has(name) ? syntaxOf("4.0", name) : undefined;
  return syntax ? defaultValueType(syntax) : "text";
}

function locate(draft: PropertyDraft, { part, param: name, paramValue }: Place): Extent {
  const param = draft.params.find((one) => one.name.text.toLowerCase() === name);
  if (param) return param.values.find(({ text }) => text.toLowerCase() === paramValue) ?? param;
  return part === "value" ? extentOfValue(draft) : part === "name" ? draft.name : draft;
}
