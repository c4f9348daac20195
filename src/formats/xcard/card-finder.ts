// Finds the cards of a document, and builds the tree of one at a time.

import type { SaxesTagNS } from "saxes";
import { codes, DiagnosticList, rfc, type Finding, type Span } from "../../diagnostics/index.js";
import { registeredProperties } from "../../model/index.js";
import type { Settings, StreamItem } from "../../read/index.js";
import { VCARD_NAMESPACE } from "../../rules/index.js";
import type { CardLimit } from "../../source/index.js";
import { pastLimit, faultItem, type Extent, type Passage } from "../structured/index.js";
import { shown, startTagOf, type Tag, type XmlElement } from "./element.js";
import { invalidStructure, misplaced, outsideNamespace } from "./put-in-place.js";
import { readCards } from "./read-card.js";
import { ignored } from "./read-property.js";
import type { XmlListener } from "./xml-scanner.js";

/** A property has an element for itself, for its value and for its parameters. */
const ELEMENTS_OF_A_PROPERTY = 3;

const NONE = Object.freeze({});

export class CardFinder implements XmlListener {
  /** The open elements, from the root. Only those of a card keep their children and text. */
  readonly #open: XmlElement[] = [];
  #card: XmlElement | undefined;
  /** The implied <vcard> round properties that stand directly in <vcards>. */
  #implied: XmlElement | undefined;
  #propertyCount = 0;
  /** The elements, attributes and pieces of text of the open card. */
  #nodeCount = 0;
  /** An open child of <vcards> that is not a card. It is reported at its end, unless it holds a card. */
  #nonCard: { element: XmlElement; span: Span; hasText: boolean } | undefined;
  /** The faults outside any card, since the last one. */
  #outside: DiagnosticList;
  #root: { span: Span; isBook: boolean; isValid: boolean } | undefined;
  #namespace = VCARD_NAMESPACE;
  #hasCard = false;
  #hasStrayText = false;
  /** A card past a limit, whose elements are passed over. */
  #skipped: XmlElement | undefined;

  constructor(
    private readonly passage: Passage,
    private readonly settings: Settings,
    private readonly emit: (item: StreamItem) => void,
  ) {
    this.#outside = new DiagnosticList(settings.limits.diagnostics, codes);
  }

  get isInCard(): boolean {
    return this.#card !== undefined;
  }

  open({ name, prefix, local, uri, ns, attributes }: SaxesTagNS, { start, end }: Extent): void {
    // Copy the tag, since the parser's own objects are large even when they are empty.
    const attributeCount = end - start > name.length + "</>".length ? Object.keys(attributes).length : 0;
    const tag = {
      name,
      prefix,
      local,
      uri,
      ns: attributeCount ? ns : NONE,
      attributes: attributeCount ? attributes : NONE,
    };
    const element = newElement(tag, start, end);
    if (local.toLowerCase() === "vcard") this.#closeImplied(start);
    else if (this.#open.length === 1 && this.#root?.isBook && isProperty(tag, this.#namespace))
      this.#openImplied(element);
    const parent = this.#open.at(-1);
    this.#open.push(element);
    if (this.#card) {
      parent?.children.push(element);
      const counts = local !== "group" && (parent === this.#card || parent?.tag.local === "group");
      if (counts && ++this.#propertyCount > this.settings.limits.properties) this.#skip("properties");
      else this.#countNodes(1 + attributeCount * ELEMENTS_OF_A_PROPERTY);
    } else if (!this.#skipped) {
      this.#openOutside(element);
    }
  }

  text(text: string): void {
    const element = this.#open.at(-1);
    if (element && this.#card) {
      // Comments and CDATA sections cut a text into pieces, as elements do.
      if (element.text !== "" && element.children.length === 0) this.#countNodes(1);
      element.text += text;
    } else if (!this.#skipped && this.#root?.isValid && text.trim() !== "") {
      if (this.#nonCard) this.#nonCard.hasText = true;
      else this.#hasStrayText ||= element !== undefined;
    }
  }

  close(where: Extent): void {
    this.#closeImplied(where.start);
    this.#closeElement(where);
  }

  #closeElement({ start, end }: Extent): void {
    const element = this.#open.pop();
    if (!element) return;
    element.content.end = start;
    element.end = end;
    if (element === this.#card) this.checkSize(end);
    if (element === this.#skipped) this.#skipped = undefined;
    if (element === this.#nonCard?.element) {
      this.#outside.add(ignored(element, this.#nonCard.hasText), "4.0", this.#nonCard.span);
      this.#nonCard = undefined;
    }
    if (element !== this.#card) return;
    this.#card = undefined;
    for (const item of readCards(element, this.passage.cutAt(end), this.settings)) this.#emit(item);
  }

  #openImplied(first: XmlElement): void {
    this.#outside.add(misplaced(first, "starts a card"), "4.0", this.#spanOfStartTag(first));
    this.#implied = newElement({ ...first.tag, name: "vcard", local: "vcard" }, first.start, first.start);
    this.#open.push(this.#implied);
    this.#openCard(this.#implied);
  }

  #closeImplied(at: number): void {
    if (this.#implied && this.#open.at(-1) === this.#implied) this.#closeElement({ start: at, end: at });
  }

  #countNodes(count: number): void {
    this.#nodeCount += count;
    if (this.#nodeCount > this.settings.limits.values + this.#propertyCount * ELEMENTS_OF_A_PROPERTY)
      this.#skip("values");
  }

  /** Skips the open card if it is too long, having come as far as `offset`. */
  checkSize(offset: number): void {
    if (this.#card && offset - this.#card.start > this.settings.limits.cardSize) this.#skip("cardSize");
  }

  report(finding: Finding, where: Extent): void {
    this.#outside.add(finding, "4.0", this.passage.spanOf(where));
  }

  /** `fault` is what kept the document from being read to its end. */
  end(fault?: StreamItem): void {
    const reportAtRoot = (finding: Finding) => {
      if (this.#root?.isValid) this.#outside.add({ ...finding, spec: rfc(6351, "5") }, "4.0", this.#root.span);
    };
    if (this.#hasStrayText)
      reportAtRoot({
        code: "text-outside-card",
        message: "<vcards> holds only cards, and the text in it is ignored",
        skipped: true,
      });
    if (!this.#hasCard && !fault) reportAtRoot({ code: "no-card", message: "<vcards> must hold at least one <vcard>" });
    this.#emit(fault ?? { diagnostics: [] });
  }

  #openOutside(element: XmlElement): void {
    const { local, uri } = element.tag;
    const depth = this.#open.length;
    if (depth === 1) this.#openRoot(element);
    const isValid = this.#root?.isValid === true;
    // Under a root that is not xCard's, as in a protocol's envelope, a card may stand anywhere.
    const isOurs = uri === this.#namespace || uri === VCARD_NAMESPACE;
    if (local.toLowerCase() === "vcard" && (isOurs || uri === "" || (isValid && depth === 2))) {
      const fault = !isOurs ? outsideNamespace(element) : isValid && depth > 2 && misplaced(element, "is read");
      const finding = fault || (local !== "vcard" && misplaced(element, "is read as <vcard>"));
      if (finding) this.#outside.add(finding, "4.0", this.#spanOfStartTag(element));
      this.#nonCard = undefined;
      this.#openCard(element);
    } else if (depth === 2 && isValid) {
      this.#nonCard = { element, span: this.#spanOfStartTag(element), hasText: false };
    }
  }

  #openCard(element: XmlElement): void {
    this.#card = element;
    this.#propertyCount = this.#nodeCount = 0;
    this.#hasCard = true;
  }

  #openRoot(root: XmlElement): void {
    const { local, uri } = root.tag;
    const span = this.#spanOfStartTag(root);
    const isBook = local === "vcards";
    const isValid = isBook && uri === VCARD_NAMESPACE;
    this.#root = { span, isBook, isValid };
    if (isBook || local === "vcard") this.#namespace = uri;
    if (isValid) return;
    const message = `the root element of xCard is <vcards>, not ${shown(root)}`;
    const finding = isBook ? outsideNamespace(root) : invalidStructure(message);
    this.#outside.add(isBook || local === "vcard" ? finding : { ...finding, skipped: true }, "4.0", span);
  }

  /** The span of a start tag. It also drops the text before the tag, so that no line is counted twice. */
  #spanOfStartTag(element: XmlElement): Span {
    this.passage.cutAt(element.start);
    return this.passage.copyTo(element.content.start).spanOf(startTagOf(element));
  }

  #skip(limit: CardLimit): void {
    if (!this.#card) return;
    this.#emit(faultItem(pastLimit(limit, this.settings.limits), this.#spanOfStartTag(this.#card)));
    this.#skipped = this.#card;
    this.#card.children.length = 0;
    this.#card = undefined;
  }

  #emit({ card, diagnostics: own }: StreamItem): void {
    const diagnostics = [...this.#outside.finish(), ...own];
    this.#outside = new DiagnosticList(this.settings.limits.diagnostics, codes);
    if (card) this.emit({ card, diagnostics });
    else if (diagnostics.length > 0) this.emit({ diagnostics });
  }
}

function newElement(tag: Tag, start: number, end: number): XmlElement {
  return { tag, start, end, content: { start: end, end }, children: [], text: "" };
}

function isProperty({ uri, local }: Tag, namespace: string): boolean {
  return uri === namespace && (local === "group" || registeredProperties.has(local.toUpperCase()));
}
