// Drafts a property from its element (RFC 6351 §5 and §6).

import { either, type Finding } from "../../diagnostics/index.js";
import { registeredParams, registeredProperties, syntaxOf } from "../../model/index.js";
import { readers4 } from "../../read/index.js";
import { isSplitBySemicolons } from "../../values/index.js";
import { toPlainDecimal, type ParamDraft, type PropertyDraft, type ReportAt, type Token } from "../structured/index.js";
import { elementText, hasNoText, nameOf, shown, startTagOf, trimmedTextOf, type XmlElement } from "./element.js";
import { invalidStructure } from "./put-in-place.js";
import { isValueType, parameterOrder, structureOf, type Structure } from "./schema.js";

export interface CardContext {
  /** The namespace of the card: vCard's, or a wrong one that has been reported. */
  namespace: string;
  /** Whether to check that elements are in the schema's order. */
  check: boolean;
  report: ReportAt;
}

type Value = Pick<PropertyDraft, "type" | "components" | "isFaulty">;

export function ignored(element: XmlElement, hasText = !hasNoText(element)): Finding {
  const message = `${shown(element)} means nothing here, and is ignored`;
  return { code: "ignored-element", message, ...(hasText && { skipped: true }) };
}

export function reportStrayText(element: XmlElement, report: ReportAt): void {
  if (element.text.trim() === "") return;
  const message = `${shown(element)} holds only elements, and the text in it is ignored`;
  report({ code: "invalid-xcard", message, skipped: true }, startTagOf(element));
}

export function draftProperty(element: XmlElement, group: Token | undefined, context: CardContext): PropertyDraft {
  const name = element.tag.local.toUpperCase();
  const isOurs = ({ tag }: XmlElement) => tag.uri === context.namespace;
  const lists = element.children.filter((child) => isOurs(child) && child.tag.local === "parameters");
  const others = element.children.filter((child) => !isOurs(child) || child.tag.local !== "parameters");
  const structure = structureOf(name);

  const names = others.filter(isOurs).map(({ tag }) => tag.local);
  const isStructured = structure?.elements.some((one) => names.includes(one)) ?? false;
  // A type that we do not know can only be an extension's.
  const type = names.find(isValueType) ?? (registeredProperties.has(name) ? undefined : names[0]);
  const wanted = structure && isStructured ? structure.elements : type === undefined ? [] : [type];
  const values = keep(others, ({ tag }) => wanted.includes(tag.local), context);
  if (context.check) checkOrder(element.children, ["parameters", ...wanted], context);

  const { start, end } = element;
  const params = lists.flatMap((list) => draftParameters(list, name, context));
  const [first] = values;
  if (first) reportStrayText(element, context.report);
  const value = !first
    ? bareValue(element, context)
    : structure && isStructured
      ? structuredValue(element, values, structure, context)
      : flatValue(name, first, values, context);
  return { name: nameOf(element), group, params, ...value, start, end };
}

/** §5.1: what a parser does not recognise, it must ignore. */
function keep(elements: XmlElement[], isKnown: (element: XmlElement) => boolean, context: CardContext): XmlElement[] {
  return elements.filter((element) => {
    const isKept = element.tag.uri === context.namespace && isKnown(element);
    if (!isKept) context.report(ignored(element), startTagOf(element));
    return isKept;
  });
}

/** Reports the first element that is out of order (§5.2). */
function checkOrder(elements: XmlElement[], order: readonly string[], { namespace, report }: CardContext): void {
  let latest = 0;
  for (const element of elements) {
    const rank = element.tag.uri === namespace ? order.indexOf(element.tag.local) : -1;
    if (rank >= 0 && rank < latest) {
      const message = `${shown(element)} must stand before <${order[latest] ?? ""}>`;
      report({ code: "misplaced-element", message }, startTagOf(element));
      return;
    }
    latest = Math.max(latest, rank);
  }
}

const trimmedElements = new Set([...readers4.byValueType.keys(), "sex", "sourceid"].filter((one) => one !== "text"));
const xsdBooleans = new Map(Object.entries({ "1": "true", "0": "false" }));

/** The properties and parameters whose <text> is a keyword, round which the schema allows white space. */
const keywordHolders = new Set(["kind", "type", "calscale"]);

/** The text of a value's element, as vCard spells it. `holder` names its property or parameter. */
function tokenOf(element: XmlElement, holder: string, context: CardContext): Token {
  const type = element.tag.local;
  if (element.children.length > 0) keep(element.children, () => false, context);
  if (!trimmedElements.has(type) && !keywordHolders.has(holder)) return elementText(element);
  const token = trimmedTextOf(element);
  if (type === "integer" || type === "sourceid") token.text = token.text.replace(/^\+?0*(?=\d+$)/, "");
  if (type === "float") token.text = toPlainDecimal(token.text) ?? token.text;
  if (type === "boolean") token.text = xsdBooleans.get(token.text) ?? token.text;
  return token;
}

function bareValue(element: XmlElement, { report }: CardContext): Value {
  const message = `${shown(element)} has no element for its value`;
  const hint = element.text.trim() ? "put the value in an element named for its type, such as <text>" : undefined;
  report(invalidStructure(message, hint), startTagOf(element));
  return { type: undefined, components: [[trimmedTextOf(element)]], isFaulty: true };
}

function flatValue(name: string, first: XmlElement, values: XmlElement[], context: CardContext): Value {
  const tokens = values.map((value) => tokenOf(value, name.toLowerCase(), context));
  const isOutsideSchema =
    first.tag.local === "date-and-or-time" && registeredProperties.get(name)?.types[0] === first.tag.local;
  if (isOutsideSchema) {
    const message = `${name} takes <date>, <time>, <date-time> or <text>`;
    context.report({ code: "invalid-xcard", message }, startTagOf(first));
  }
  const components = isSplitBySemicolons(name) ? tokens.map((token) => [token]) : [tokens];
  return { type: nameOf(first), components, isFaulty: isOutsideSchema };
}

function structuredValue(element: XmlElement, values: XmlElement[], structure: Structure, context: CardContext): Value {
  const { elements, required } = structure;
  const all = elements.map((name) =>
    values.filter(({ tag }) => tag.local === name).map((one) => tokenOf(one, element.tag.local, context)),
  );
  const missing = elements.filter((_, index) => index < required && all[index]?.length === 0);
  if (missing.length > 0) {
    const message = `${shown(element)} has no ${either(missing.map((name) => `<${name}>`))}`;
    context.report({ code: "invalid-xcard", message, hint: "an empty component is written too" }, startTagOf(element));
  }
  const count = all.findLastIndex((items) => items.length > 0) < required ? required : all.length;
  const empty = { text: "", start: element.content.start, end: element.content.start };
  const components = all.slice(0, count).map((items) => (items.length > 0 ? items : [empty]));
  return { type: undefined, components, isFaulty: missing.length > 0 };
}

function draftParameters(list: XmlElement, property: string, context: CardContext): ParamDraft[] {
  const order = parameterOrder(property);
  reportStrayText(list, context.report);
  // The schema orders the parameters only of the properties that it has.
  if (context.check && syntaxOf("4.0", property)?.spec.document === "RFC 6350")
    checkOrder(list.children, order, context);
  return keep(list.children, () => true, context).map((element) => {
    const { start, end, tag } = element;
    const values = keep(element.children, (value) => isValueType(value.tag.local), context);
    const types = registeredParams.get(tag.local)?.valueTypes ?? ["text"];
    const isTyped = (value: XmlElement) => value.tag.local === "unknown" || types.includes(value.tag.local);
    const mistyped = values.length === 0 ? element : order.includes(tag.local) && values.find((one) => !isTyped(one));
    if (mistyped) {
      const message = `${shown(element)} takes its value in ${either(types.map((type) => `<${type}>`))}`;
      context.report({ code: "invalid-xcard", message }, startTagOf(mistyped));
    }
    if (values.length > 0) reportStrayText(element, context.report);
    const tokens =
      values.length > 0 ? values.map((value) => tokenOf(value, tag.local, context)) : [trimmedTextOf(element)];
    return { name: nameOf(element), values: tokens, start, end };
  });
}
