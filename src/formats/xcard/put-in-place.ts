// Reports a known element that is in the wrong place and moves it, so that its data is kept. Unknown elements are
// ignored (RFC 6351 §5.1).

import { rfc, type Finding } from "../../diagnostics/index.js";
import { isExtensionName, registeredParams, registeredProperties } from "../../model/index.js";
import { VCARD_NAMESPACE } from "../../rules/index.js";
import type { ReportAt } from "../structured/index.js";
import { hasNoText, shown, startTagOf, type XmlElement } from "./element.js";
import { isComponent, isKnownElement, isValueType, structureOf } from "./schema.js";

export function invalidStructure(message: string, hint?: string): Finding {
  return { code: "invalid-xcard", message, hint, spec: rfc(6351, "5") };
}

export function misplaced(element: XmlElement, outcome: string): Finding {
  return invalidStructure(`${shown(element)} cannot stand here, and ${outcome}`);
}

export function outsideNamespace(element: XmlElement): Finding {
  return invalidStructure(`${shown(element)} must be in the namespace ${VCARD_NAMESPACE}`);
}

/** What the children of one property turn out to be. */
interface Parts {
  readonly property: XmlElement;
  readonly children: XmlElement[];
  /** The properties that stood inside it. */
  readonly others: XmlElement[];
}

/** Rearranges the tree of one card. */
export class Placer {
  /** The cards that stood inside it. */
  readonly cards: XmlElement[] = [];

  constructor(
    private readonly namespace: string,
    private readonly report: ReportAt,
  ) {}

  /** Puts elements back in the card's namespace where `xmlns=""` or a forgotten prefix has left them outside it. */
  adoptStrays(parent: XmlElement, isAdopted = false): void {
    for (const child of parent.children) {
      const { uri, local } = child.tag;
      const isStray = !this.#isOurs(child) && (uri === "" || uri === VCARD_NAMESPACE);
      const adopts = isStray && (isAdopted || isKnownElement(local) || isExtensionName(local));
      if (adopts) child.tag = { ...child.tag, uri: this.namespace };
      if (adopts && !isAdopted && uri === "") this.report(outsideNamespace(child), startTagOf(child));
      if (this.#isOurs(child)) this.adoptStrays(child, adopts);
    }
  }

  /** The properties in a child of <vcard>: usually just that element. */
  propertiesIn(element: XmlElement): XmlElement[] {
    if (holdsCard(element)) {
      this.#move(element, "is read as a card of its own");
      for (const card of element.tag.local === "vcard" ? [element] : element.children) this.cards.push(card);
      return [];
    }
    const parts: Parts = { property: element, children: [], others: [] };
    for (const child of element.children) this.#place(child, parts);
    return [...this.#withOneValueEach(parts), ...parts.others];
  }

  #isOurs({ tag }: XmlElement): boolean {
    return tag.uri === this.namespace;
  }

  #isKnown(element: XmlElement): boolean {
    return this.#isOurs(element) && (isKnownElement(element.tag.local) || element.children.some(this.#isKnown, this));
  }

  #move(element: XmlElement, outcome: string): void {
    this.report(misplaced(element, outcome), startTagOf(element));
  }

  #place(child: XmlElement, parts: Parts): void {
    const { local } = child.tag;
    const { property, children, others } = parts;
    const name = property.tag.local.toUpperCase();
    // An extension may name its type as it likes.
    const isOwnType = !registeredProperties.has(name) && child.children.length === 0;
    if (!this.#isKnown(child) || isOwnType) {
      children.push(child);
    } else if (local === "parameters") {
      children.push({ ...child, children: child.children.flatMap((one) => this.#parametersIn(one, parts)) });
    } else if (isValueType(local) || structureOf(name)?.elements.includes(local)) {
      for (const leaf of this.#leavesIn(child, parts)) children.push(leaf);
    } else if (registeredParams.has(local) || isExtensionName(local)) {
      this.#move(child, "is read as a parameter");
      const tag = { ...child.tag, local: "parameters" };
      children.unshift({ ...child, tag, text: "", children: this.#parametersIn(child, parts) });
    } else if (holdsCard(child)) {
      this.propertiesIn(child);
    } else if (registeredProperties.has(local.toUpperCase()) || isComponent(local)) {
      this.#move(child, "is read as a property of its own");
      for (const other of this.propertiesIn(child)) others.push(other);
    } else {
      this.#move(child, "only what it holds is read");
      for (const inner of child.children) this.#place(inner, parts);
    }
  }

  #parametersIn(element: XmlElement, parts: Parts): XmlElement[] {
    const { local } = element.tag;
    if (!this.#isOurs(element)) return [element];
    if (isValueType(local) && element.children.length === 0) {
      this.#move(element, "is read as the value");
      parts.children.push(element);
      return [];
    }
    const values: XmlElement[] = [];
    const nested: XmlElement[] = [];
    for (const child of element.children) {
      if (!this.#isKnown(child)) values.push(child);
      else if (isValueType(child.tag.local)) for (const leaf of this.#leavesIn(child, parts)) values.push(leaf);
      else nested.push(child);
    }
    for (const child of nested) this.#move(child, "is read as a parameter of its own");
    return [{ ...element, children: values }, ...nested.flatMap((child) => this.#parametersIn(child, parts))];
  }

  /** A value or a component holds text alone. `<given><text>Ada</text></given>` is the given name. */
  #leavesIn(leaf: XmlElement, parts: Parts): XmlElement[] {
    const known = leaf.children.filter(this.#isKnown, this);
    if (known.length === 0) return [leaf];
    const rest = { ...leaf, children: leaf.children.filter((child) => !this.#isKnown(child)) };
    const leaves = hasNoText(rest) ? [] : [rest];
    for (const child of known) {
      if (isValueType(child.tag.local)) {
        this.#move(child, `is read as the text of ${shown(leaf)}`);
        for (const inner of this.#leavesIn(child, parts)) leaves.push({ ...inner, tag: leaf.tag });
      } else {
        if (isComponent(child.tag.local)) this.#move(child, `is read as if it followed ${shown(leaf)}`);
        this.#place(child, parts);
      }
    }
    return leaves.length > 0 || isValueType(leaf.tag.local) ? leaves : [{ ...rest, text: "" }];
  }

  /** Splits values of different types into separate properties, since a property has one type. */
  #withOneValueEach({ property, children }: Parts): XmlElement[] {
    const components = structureOf(property.tag.local.toUpperCase())?.elements ?? [];
    const values = children.filter((child) => this.#isOurs(child) && isValueType(child.tag.local));
    const hasComponents = children.some((child) => this.#isOurs(child) && components.includes(child.tag.local));
    const surplus = new Set(
      values.filter(({ tag }) =>
        hasComponents ? !components.includes(tag.local) : tag.local !== values[0]?.tag.local,
      ),
    );
    for (const value of surplus) this.#move(value, `is read as a further ${shown(property)}`);
    return [
      { ...property, children: children.filter((child) => !surplus.has(child)) },
      ...[...surplus]
        .filter((value) => !hasNoText(value))
        .map((value) => ({ ...property, text: "", children: [value] })),
    ];
  }
}

/** Whether an element is a nested card or list of cards, and not a property named VCARD. */
function holdsCard({ tag, children }: XmlElement): boolean {
  const isCardOrBook = tag.local === "vcard" || tag.local === "vcards";
  return (
    isCardOrBook &&
    children.some(({ tag: { local } }) => local === "vcard" || registeredProperties.has(local.toUpperCase()))
  );
}
