// Finds the cards of a document, and builds the tree of one at a time.

import type { SaxesTagNS } from "saxes";
import { rfc } from "../diagnostics/codes/entry.js";
import { DiagnosticList } from "../diagnostics/diagnostic-list.js";
import type { Finding, Span } from "../diagnostics/diagnostic.js";
import type { Settings } from "../read/options.js";
import type { StreamItem } from "../read/reader.js";
import type { CardLimit } from "../source/limits.js";
import { pastLimit, refusal } from "../structured/card-builder.js";
import type { Extent } from "../structured/draft.js";
import { startTagOf, type XmlElement } from "./element.js";
import type { Passage } from "./passage.js";
import { readCard } from "./read-card.js";
import { ignored, shown } from "./read-property.js";
import { VCARD_NAMESPACE } from "./schema.js";
import type { XmlListener } from "./xml-scanner.js";

export class CardFinder implements XmlListener {
  /** The open elements, from the root. Only those of a card keep their children and text. */
  readonly #open: XmlElement[] = [];
  #card: XmlElement | undefined;
  #propertyCount = 0;
  /** The faults since the last card that stand in none. */
  #outside: DiagnosticList;
  #root: { span: Span; isSound: boolean } | undefined;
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
    this.#outside = new DiagnosticList(settings.limits.diagnostics);
  }

  get isInCard(): boolean {
    return this.#card !== undefined;
  }

  open(tag: SaxesTagNS, { start, end }: Extent): void {
    const element: XmlElement = { tag, start, end, content: { start: end, end }, children: [], text: "" };
    const parent = this.#open.at(-1);
    this.#open.push(element);
    if (this.#card) {
      parent?.children.push(element);
      const isProperty = tag.local !== "group" && (parent === this.#card || parent?.tag.local === "group");
      if (isProperty && ++this.#propertyCount > this.settings.limits.properties) this.#skip("properties");
    } else if (!this.#skipped) {
      this.#openOutside(element);
    }
  }

  text(text: string): void {
    const element = this.#open.at(-1);
    if (element && this.#card) element.text += text;
    else if (this.#open.length === 1 && !this.#skipped && this.#root?.isSound)
      this.#hasStrayText ||= text.trim() !== "";
  }

  close({ start, end }: Extent): void {
    const element = this.#open.pop();
    if (!element) return;
    element.content.end = start;
    element.end = end;
    if (element === this.#card) this.checkSize(end);
    if (element === this.#skipped) this.#skipped = undefined;
    if (element !== this.#card) return;
    this.#card = undefined;
    this.#emit(readCard(element, this.passage.cutAt(end), this.settings));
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
      if (this.#root?.isSound) this.#outside.add({ ...finding, spec: rfc(6351, "5") }, "4.0", this.#root.span);
    };
    if (this.#hasStrayText)
      reportAtRoot({ code: "text-outside-card", message: "<vcards> holds only cards, and the text in it is ignored" });
    if (!this.#hasCard && !fault) reportAtRoot({ code: "no-card", message: "<vcards> must hold at least one <vcard>" });
    this.#emit(fault ?? { diagnostics: [] });
  }

  #openOutside(element: XmlElement): void {
    const { local, uri } = element.tag;
    const depth = this.#open.length;
    if (depth === 1) this.#openRoot(element);
    // Under a root that is not xCard's, as in a protocol's envelope, a card may stand anywhere.
    const isInPlace = depth === 2 || !this.#root?.isSound;
    if (local === "vcard" && uri === this.#namespace && isInPlace) {
      this.#card = element;
      this.#propertyCount = 0;
      this.#hasCard = true;
    } else if (depth === 2 && this.#root?.isSound) {
      this.#outside.add(ignored(element), "4.0", this.#spanOfStartTag(element));
    }
  }

  #openRoot(root: XmlElement): void {
    const { local, uri } = root.tag;
    const span = this.#spanOfStartTag(root);
    const isSound = local === "vcards" && uri === VCARD_NAMESPACE;
    this.#root = { span, isSound };
    if (local === "vcards" || local === "vcard") this.#namespace = uri;
    if (isSound) return;
    const message =
      local === "vcards"
        ? `${shown(root)} must be in the namespace ${VCARD_NAMESPACE}`
        : `the root element of xCard is <vcards>, not ${shown(root)}`;
    this.#outside.add({ code: "invalid-xcard", message, spec: rfc(6351, "5") }, "4.0", span);
  }

  /** Lets go of the text before it too, so that no line is counted twice. */
  #spanOfStartTag(element: XmlElement): Span {
    this.passage.cutAt(element.start);
    return this.passage.copyTo(element.content.start).spanOf(startTagOf(element));
  }

  #skip(limit: CardLimit): void {
    if (!this.#card) return;
    this.#emit(refusal(pastLimit(limit, this.settings.limits), this.#spanOfStartTag(this.#card)));
    this.#skipped = this.#card;
    this.#card.children.length = 0;
    this.#card = undefined;
  }

  #emit({ card, diagnostics: own }: StreamItem): void {
    const diagnostics = [...this.#outside.finish(), ...own];
    this.#outside = new DiagnosticList(this.settings.limits.diagnostics);
    if (card) this.emit({ card, diagnostics });
    else if (diagnostics.length > 0) this.emit({ diagnostics });
  }
}
