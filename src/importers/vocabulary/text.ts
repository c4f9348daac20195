// The text of a vendor's property. Its type is unknown to the model, so it is held with the escapes of 4.0.

import { withValue, type Property } from "../../model/index.js";
import { escapeText, unescapeText } from "../../values/index.js";

/** Nothing for a value that is not one string. */
export function textOf({ type, value }: Property): string | undefined {
  if (typeof value !== "string") return undefined;
  return type === "unknown" ? unescapeText(value) : value;
}

/** The same group and parameters under a vendor's name. Several texts become components. */
export function asExtension(property: Property, name: string, ...texts: string[]): Property {
  return withValue({ ...property, name }, { type: "unknown", value: texts.map(escapeText).join(";") });
}

export function asText(property: Property, name: string, value: string): Property {
  return withValue({ ...property, name }, { type: "text", value });
}

/** A property with no group and no parameter, to make others of. */
export const BARE: Property = { name: "", params: {}, type: "text", value: "" };

export function isSameWord(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && a.toLowerCase() === b?.toLowerCase();
}
