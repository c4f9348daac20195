// `params.type` is in lower case, for comparing. A TYPE that is no keyword is a label, such as X-Boat, and phones
// show it as it is written, so its case is kept beside the parameters.

import { mediaTypeOfFormat } from "./inline-data.js";
import { getOwn } from "./params.js";
import type { Property } from "./property.js";
import { keywordsOf } from "./syntax.js";

const keywords = new Set([
  ...keywordsOf("2.1", "knowntype"),
  ...keywordsOf("4.0", "type_param_tel"),
  ...keywordsOf("4.0", "type_param_adr"),
  ...mediaTypeOfFormat.keys(),
]);
const relations = keywordsOf("4.0", "related_type_value");

/** Whether a TYPE value, in lower case, is one that a specification defines. */
export function isTypeKeyword(type: string, propertyName: string): boolean {
  return keywords.has(type) || (propertyName === "RELATED" && relations.has(type));
}

/** The `typeCase` of a property with these TYPE values. Nothing unless a label has a capital after its X-. */
export function typeCaseOf(name: string, written: readonly string[]): Property["typeCase"] {
  const labels = written.filter((type) => {
    const lower = type.toLowerCase();
    return lower !== type && !isTypeKeyword(lower, name) && lower !== type.replace(/^X-/, "x-");
  });
  return labels.length > 0
    ? Object.freeze(Object.fromEntries(labels.map((type) => [type.toLowerCase(), type])))
    : undefined;
}

/** The TYPE values as they are to be written. */
export function writtenTypesOf({ params: { type = [] }, typeCase }: Property): string[] {
  return typeCase ? type.map((one) => getOwn(typeCase, one) ?? one) : type;
}

/** The same property with these TYPE values in the place of its own, each in the case given. */
export function withWrittenTypes({ typeCase: _, ...property }: Property, written: readonly string[]): Property {
  const { type, ...others } = property.params;
  const params = written.length > 0 ? { ...property.params, type: written.map((one) => one.toLowerCase()) } : others;
  const typeCase = typeCaseOf(property.name, written);
  return { ...property, params, ...(typeCase && { typeCase }) };
}
