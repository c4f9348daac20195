// A label is what a person calls a number, an address or a date: "Boat". Between lifting and spelling it is a
// parameter of its property, so that a pass sees both at once.

import { valuesOf, withParams } from "../../convert/index.js";
import { isTypeKeyword, writtenTypesOf, type Property } from "../../model/index.js";
import { relations } from "./relations.js";
import { isSameWord } from "./text.js";

export const LABEL_PARAM = "x-ablabel";

export const labelOf = (property: Property): string | undefined => valuesOf(property, LABEL_PARAM)[0];

export function withLabel(property: Property, label: string | undefined): Property {
  return withParams(property, { [LABEL_PARAM]: label ? [label] : undefined });
}

/** The kinds of number that no specification has a type for: the label, Apple's own label, and each program's type. */
export const phoneKinds: readonly { label: string; apple?: string; android: string; outlook: string }[] = [
  { label: "Assistant", apple: "AssistantPhone", android: "ASSISTANT", outlook: "ASSISTANT" },
  { label: "Callback", apple: "Callback", android: "CALLBACK", outlook: "CALLBACK" },
  { label: "Company main", apple: "CompanyMain", android: "COMPANY-MAIN", outlook: "COMPANY" },
  { label: "Radio", apple: "Radio", android: "RADIO", outlook: "RADIO" },
  { label: "TTY/TDD", android: "TTY-TDD", outlook: "TTYTDD" },
];

export function phoneKindOf(property: Property): (typeof phoneKinds)[number] | undefined {
  return property.name === "TEL" ? phoneKinds.find(({ label }) => isSameWord(label, labelOf(property))) : undefined;
}

/** The labels that Apple's programs translate for the user, when they stand in `_$!<…>!$_`. */
export const appleLabels: ReadonlySet<string> = new Set([
  ...["Anniversary", "HomePage", "Other", "School"],
  ...relations.flatMap(({ label, google }) => (google ? [] : label)),
]);

/** A group of this name has no purpose but to tie a label to its property. */
export const NUMBERED_GROUP = /^item\d+$/i;

/** Whether it is a label, or one of Apple's additions to an address, and means nothing by itself. */
export const describesItsGroup = ({ name }: Property) => /^X-(?:ABLABEL|ABADR|APPLE-SUB\w+)$/.test(name);

export const wrapped = (label: string) => `_$!<${label}>!$_`;

/** The properties on which a TYPE that nobody defines is a label. */
export const labelledByType: ReadonlySet<string> = new Set(["TEL", "EMAIL", "ADR", "URL", "IMPP", "X-SIP"]);

/** Types of Apple's, of RFC 2426 and of RFC 4770 that the grammars list nowhere else. */
const otherKeywords = new Set(["other", "main", "iphone", "applewatch", "pcs", "personal", "business", "mobile"]);

/** The first TYPE of a property that is a label, as it is written. */
export function labelTypeOf(property: Property): string | undefined {
  if (!labelledByType.has(property.name)) return undefined;
  return writtenTypesOf(property).find((written) => {
    const type = written.toLowerCase();
    return !isTypeKeyword(type, property.name) && !otherKeywords.has(type) && type !== "x-";
  });
}
